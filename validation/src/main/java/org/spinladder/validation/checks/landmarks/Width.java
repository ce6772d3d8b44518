package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.reports.Decimals;

/**
 * A plateau of the infinite ladder.
 *
 * @param size in units of J∥; for a closed plateau zero, with a bound as its error
 * @param verdict unresolved unless the run converged
 * @param jump whether the magnetization jumps over this fraction
 */
record Width(Estimate size, PlateauVerdict verdict, boolean jump) {
  /** The tolerance for a verdict alone: the loosest bound that closes a plateau. */
  static final double VERDICT_ONLY = 0.3;

  static Width of(InfiniteGap gap, Point point) {
    PlateauVerdict verdict = gap.converged() ? gap.verdict() : PlateauVerdict.UNRESOLVED;
    boolean jumps = gap.lower().jumpTo().isPresent() && gap.upper().jumpTo().isPresent();
    return new Width(
        Numbers.times(gap.width(), 1 / point.legs()), verdict, verdict == CLOSED && jumps);
  }

  /** This less another; none unless both are open. */
  Estimate minus(Width other) {
    return verdict == OPEN && other.verdict == OPEN
        ? new Estimate(size.value() - other.size.value(), size.error() + other.size.error())
        : Numbers.NONE;
  }

  /** Such as {@code 0.51 ± 0.02}, or {@code closed (below 0.1)}. */
  @Override
  public String toString() {
    return switch (verdict) {
      case OPEN -> Numbers.of(size);
      case CLOSED -> "closed (below " + Decimals.rounded(size.error(), 2) + ")";
      case UNRESOLVED -> verdict.toString();
    };
  }
}
