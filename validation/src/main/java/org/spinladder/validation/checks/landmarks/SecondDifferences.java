package org.spinladder.validation.checks.landmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.internal.LimitFit;
import org.spinladder.runner.LowestLevels;
import org.spinladder.runner.Runner;
import org.spinladder.solver.Diagnostics;

/**
 * The paper's gap Δ = E(M + 1) + E(M − 1) − 2 E(M) on open ladders, in units of J∥.
 *
 * @param sizes by rising length
 */
record SecondDifferences(List<Size> sizes) {
  /**
   * One ladder.
   *
   * @param gap none unless all three energies converged
   * @param states the largest bond dimension of the three
   */
  record Size(int rungs, Estimate gap, int states) {}

  /** With each energy to a tolerance in units of J∥, and at most the paper's states. */
  static SecondDifferences of(
      Solves solves, Point point, Filling fraction, List<Integer> lengths, double tolerance) {
    Runner flanks =
        solves.to(tolerance * point.legs()).maxBondDimension(Landmark.PAPER_STATES).narrowSearch();
    List<Size> sizes = new ArrayList<>();
    for (int rungs : lengths) {
      Ladder ladder = Ladder.open(rungs, point.couplings());
      int sz = rungs * fraction.numerator() / fraction.denominator();
      List<LowestLevels> levels =
          Stream.of(sz - 1, sz, sz + 1)
              .parallel()
              .map(m -> solves.of(flanks.energy(ladder, Sector.sz(m))))
              .toList();
      int states =
          levels.stream()
              .flatMap(level -> level.diagnostics().stream())
              .mapToInt(Diagnostics::bondDimension)
              .max()
              .orElse(0);
      Estimate gap = difference(levels.get(0), levels.get(1), levels.get(2));
      sizes.add(new Size(rungs, Numbers.times(gap, 1 / point.legs()), states));
    }
    return new SecondDifferences(sizes);
  }

  static Estimate difference(Energy below, Energy at, Energy above) {
    return below.converged() && at.converged() && above.converged()
        ? new Estimate(
            below.energy() + above.energy() - 2 * at.energy(),
            below.error() + above.error() + 2 * at.error())
        : Numbers.NONE;
  }

  /** The paper's quadratic in 1/N; none unless every energy converged. */
  Estimate limit() {
    return sizes.stream().allMatch(size -> size.gap.exists())
        ? LimitFit.of(sizes, size -> 1.0 / size.rungs, Size::gap).limit()
        : Numbers.NONE;
  }
}
