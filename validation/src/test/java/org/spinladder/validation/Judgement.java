package org.spinladder.validation;

import java.util.function.Consumer;

/** Judges the body of a check as the harness does, for tests in other packages. */
public final class Judgement {
  private Judgement() {}

  /** Throws the {@link AssertionError} with which the check would fail. */
  public static void of(Consumer<Evidence> check) {
    Evidence evidence = new Evidence();
    check.accept(evidence);
    evidence.assertHolds(0);
  }
}
