package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Verdict;

/**
 * Where a gap ends as an angle rises, in units of π. A bound is NaN where the points give none.
 *
 * @param lastOpen the largest angle at which it is open
 * @param firstClosed the next at which it is closed
 */
record Ending(double lastOpen, double firstClosed) {
  static Ending of(SortedMap<Double, PlateauVerdict> verdicts) {
    double open = Double.NaN;
    double closed = Double.NaN;
    for (Map.Entry<Double, PlateauVerdict> point : verdicts.entrySet()) {
      if (point.getValue() == OPEN) {
        open = point.getKey();
        closed = Double.NaN;
      } else if (point.getValue() == CLOSED && Double.isNaN(closed)) {
        closed = point.getKey();
      }
    }
    return new Ending(open, closed);
  }

  /** The tip of a region: it has ended only where it has on every line through it. */
  static Ending ofAll(Collection<Ending> lines) {
    return lines.stream()
        .reduce(
            (a, b) ->
                new Ending(
                    Math.max(a.lastOpen, b.lastOpen), Math.max(a.firstClosed, b.firstClosed)))
        .orElse(new Ending(Double.NaN, Double.NaN));
  }

  /** Whether it is shown to end before another does. */
  boolean before(Ending other) {
    return firstClosed <= other.lastOpen;
  }

  /** The verdict on the claim that it ends between two angles. */
  Verdict within(double low, double high) {
    boolean elsewhere = lastOpen >= high || firstClosed <= low;
    if (elsewhere && lastOpen < firstClosed) {
      return Verdict.CORRECTED;
    }
    return Finding.of(lastOpen >= low && firstClosed <= high, elsewhere);
  }

  /** Such as {@code open at 0.3π and closed at 0.35π}. */
  @Override
  public String toString() {
    String closed =
        Double.isNaN(firstClosed) ? "not shown to close" : "closed at " + Numbers.pi(firstClosed);
    return (Double.isNaN(lastOpen) ? "not shown to be open" : "open at " + Numbers.pi(lastOpen))
        + (Double.isNaN(lastOpen) ? ", and is " : " and ")
        + closed;
  }
}
