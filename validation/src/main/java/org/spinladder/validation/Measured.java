package org.spinladder.validation;

import java.util.function.Consumer;
import org.spinladder.model.Energy;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.internal.Comparison;

/** A number that is about to be held against what is expected of it. NaN meets no expectation. */
public final class Measured {
  private final String what;
  private final double actual;
  private final boolean converged;
  private final Consumer<Comparison> record;

  Measured(String what, double actual, boolean converged, Consumer<Comparison> record) {
    this.what = what;
    this.actual = actual;
    this.converged = converged;
    this.record = record;
  }

  /** Expects a value, which comes from {@code source}. */
  public void isCloseTo(double expected, String source, Tolerance tolerance) {
    compare(Decimals.of(expected), Math.abs(actual - expected), source, tolerance);
  }

  /** Expects an energy from another run, which must have converged too. */
  public void isCloseTo(Energy expected, String source, Tolerance tolerance) {
    new Measured(what, actual, converged && expected.converged(), record)
        .isCloseTo(expected.energy(), source, tolerance);
  }

  /** Expects no less than a bound, which comes from {@code source}. */
  public void isAtLeast(double bound, String source, Tolerance tolerance) {
    compare("at least " + Decimals.of(bound), Math.max(0, bound - actual), source, tolerance);
  }

  /** Expects no more than a bound, which comes from {@code source}. */
  public void isAtMost(double bound, String source, Tolerance tolerance) {
    compare("at most " + Decimals.of(bound), Math.max(0, actual - bound), source, tolerance);
  }

  private void compare(String expected, double deviation, String source, Tolerance tolerance) {
    record.accept(
        new Comparison(
            what,
            Decimals.of(actual) + (converged ? "" : " (not converged)"),
            expected,
            source,
            Decimals.rounded(tolerance.size(), 3),
            tolerance.reason(),
            Decimals.rounded(deviation, 3),
            deviation == 0 ? 0 : deviation / tolerance.size(),
            converged && deviation <= tolerance.size()));
  }
}
