package org.spinladder.reports.internal;

import java.util.Comparator;
import java.util.List;
import org.spinladder.reports.Table;

/**
 * One value held against what was expected of it.
 *
 * @param what the quantity and the case
 * @param actual what was measured
 * @param expected the value or bound, with its relation
 * @param source where the expected value comes from
 * @param tolerance the deviation allowed
 * @param reason why that much is allowed
 * @param deviation the deviation found; for a bound, how far beyond it the value lies
 * @param share the deviation as a share of the tolerance, or zero without one
 * @param holds whether the value is as expected
 * @param milliseconds the time that its check took from the value before it to this one
 */
public record Comparison(
    String what,
    String actual,
    String expected,
    String source,
    String tolerance,
    String reason,
    String deviation,
    double share,
    boolean holds,
    long milliseconds) {

  /** Failures first, then those that come closest to failing. */
  public static final Comparator<Comparison> WORST_FIRST =
      Comparator.comparing(Comparison::holds)
          .thenComparing(Comparator.comparingDouble(Comparison::share).reversed())
          .thenComparing(Comparison::what);

  static final List<String> COLUMNS =
      List.of(
          "quantity", "holds", "actual", "expected", "deviation", "tolerance", "reason", "source");

  /** One that has not been timed. */
  public Comparison(
      String what,
      String actual,
      String expected,
      String source,
      String tolerance,
      String reason,
      String deviation,
      double share,
      boolean holds) {
    this(what, actual, expected, source, tolerance, reason, deviation, share, holds, 0);
  }

  /** The same with its time. */
  public Comparison taking(long time) {
    return new Comparison(
        what, actual, expected, source, tolerance, reason, deviation, share, holds, time);
  }

  /** One line that says it all. */
  public String sentence() {
    String allowed = tolerance.isEmpty() ? "" : " within " + tolerance;
    return "%s: %s, expected %s%s (%s)".formatted(what, actual, expected, allowed, source);
  }

  static Table table(List<Comparison> comparisons) {
    return new Table("Comparisons", COLUMNS, comparisons.stream().map(Comparison::cells).toList());
  }

  List<String> cells() {
    return List.of(
        what, holds ? "yes" : "no", actual, expected, deviation, tolerance, reason, source);
  }
}
