package org.spinladder.phasediagram.spectroscopy;

import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;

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
    int last = rings.size() - 1;
    Estimate longest = rings.get(last).at();
    double limit = line(rings.get(last - 1), rings.get(last));
    double fit =
        last == 1
            ? Math.abs(limit - longest.value())
            : 2 * Math.abs(limit - line(rings.get(last - 2), rings.get(last - 1)));
    return new Onset(new Estimate(limit, fit + longest.error()), rings, converged);
  }

  private static double line(Ring shorter, Ring longer) {
    double ratio = Math.pow((double) longer.rungs() / shorter.rungs(), 2);
    return longer.at().value() + (longer.at().value() - shorter.at().value()) / (ratio - 1);
  }
}
