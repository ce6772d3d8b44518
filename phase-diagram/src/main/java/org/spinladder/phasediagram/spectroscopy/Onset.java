package org.spinladder.phasediagram.spectroscopy;

import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.internal.LimitFit;

/**
 * Where a plateau opens along a line of couplings.
 *
 * @param limit the parameter of the line there, on the infinite ladder
 * @param rings the estimate of each ring, by rising size
 * @param converged whether every level reached the engine's tolerance
 */
public record Onset(Estimate limit, List<Ring> rings, boolean converged) {
  /**
   * The estimate of one ring.
   *
   * @param rungs N
   * @param at the parameter of the line, with the error that no extrapolation in 1/N² removes
   */
  public record Ring(int rungs, Estimate at) {}

  /** Copies the list. */
  public Onset {
    rings = List.copyOf(rings);
  }

  /**
   * The line in 1/N² through the two longest rings. Its error is twice the distance to the line
   * through the two before, or with only two rings the whole step to the limit.
   */
  static Onset extrapolate(List<Ring> rings, boolean converged) {
    int count = rings.size();
    Estimate longest = rings.get(count - 1).at();
    double limit = line(rings);
    double fit =
        count == 2
            ? Math.abs(limit - longest.value())
            : 2 * Math.abs(limit - line(rings.subList(0, count - 1)));
    return new Onset(new Estimate(limit, fit + longest.error()), rings, converged);
  }

  private static double line(List<Ring> rings) {
    return LimitFit.of(rings, ring -> Math.pow(ring.rungs(), -2), Ring::at).last(2).at(0).value();
  }
}
