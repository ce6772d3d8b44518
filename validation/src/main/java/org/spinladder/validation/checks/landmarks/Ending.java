package org.spinladder.validation.checks.landmarks;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Verdict;

/**
 * Where a gap ends as α rises; a bound is NaN where the points give none.
 *
 * @param lastOpen the largest α at which it is open
 * @param firstClosed the next α at which it is closed
 * @param openToTheEnd whether it is open at the largest α that was tried
 */
record Ending(double lastOpen, double firstClosed, boolean openToTheEnd) {
  /** From the verdicts at values of α in units of π. */
  static Ending of(SortedMap<Double, PlateauVerdict> verdicts) {
    double open = Double.NaN;
    double closed = Double.NaN;
    for (Map.Entry<Double, PlateauVerdict> point : verdicts.entrySet()) {
      if (point.getValue() == PlateauVerdict.OPEN) {
        open = point.getKey();
        closed = Double.NaN;
      } else if (point.getValue() == PlateauVerdict.CLOSED && Double.isNaN(closed)) {
        closed = point.getKey();
      }
    }
    return new Ending(open, closed, open == verdicts.lastKey());
  }

  /** From points of several β: at an α it is open if any of them is, and closed if all are. */
  static Ending of(List<PlateauOrder> points, PlateauVerdict withoutRungs) {
    SortedMap<Double, PlateauVerdict> verdicts = new TreeMap<>(Map.of(0.5, withoutRungs));
    points.forEach(at -> verdicts.merge(at.point().alpha(), at.verdict(), Ending::either));
    return of(verdicts);
  }

  static PlateauVerdict either(PlateauVerdict a, PlateauVerdict b) {
    if (a == PlateauVerdict.OPEN || b == PlateauVerdict.OPEN) {
      return PlateauVerdict.OPEN;
    }
    return a == b ? a : PlateauVerdict.UNRESOLVED;
  }

  /** The verdict on the claim that it ends between two values. */
  Verdict within(double low, double high) {
    if (openToTheEnd) {
      return lastOpen > high ? Verdict.NOT_REPRODUCED : Verdict.UNRESOLVED;
    }
    if (lastOpen >= low && firstClosed <= high) {
      return Verdict.CONFIRMED;
    }
    if (lastOpen >= high || firstClosed <= low) {
      return Double.isNaN(lastOpen) ? Verdict.NOT_REPRODUCED : Verdict.CORRECTED;
    }
    return Verdict.UNRESOLVED;
  }

  /** Such as {@code is open at α = 0.3π and closed at 0.35π}. */
  @Override
  public String toString() {
    if (Double.isNaN(lastOpen)) {
      return Double.isNaN(firstClosed)
          ? "is unresolved at every α that was tried"
          : "is already closed at α = " + Numbers.pi(firstClosed);
    }
    String open = "is open at α = " + Numbers.pi(lastOpen);
    if (openToTheEnd) {
      return open;
    }
    return open
        + (Double.isNaN(firstClosed)
            ? " and unresolved beyond"
            : " and closed at " + Numbers.pi(firstClosed));
  }
}
