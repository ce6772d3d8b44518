package org.spinladder.cli;

import java.util.List;

/** A command's result, for people and for programs. */
interface Printout {
  String text();

  Json json();

  /** False if a check failed or the accuracy was not reached. */
  boolean succeeded();

  /** The warning for a result that has not converged. */
  static String inaccurate(double error) {
    return "The tolerance was not reached: the error is about " + Digits.error(error) + ".";
  }

  /** Sentences for standard error, which a user sees even if the result goes to a file. */
  default List<String> warnings() {
    return List.of();
  }
}
