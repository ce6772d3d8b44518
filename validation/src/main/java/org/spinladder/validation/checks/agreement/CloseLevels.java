package org.spinladder.validation.checks.agreement;

import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.reports.Decimals;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;

/**
 * The limit of a variational search where levels nearly cross. A mixture of two levels that lie δ
 * apart has a variance below δ². For couplings of order one, a solver that is asked for ε stops at
 * a variance near ε, so it may keep that mixture if δ is below √ε.
 *
 * @param accuracy what the solver was asked for
 * @param exact finds the levels
 */
record CloseLevels(Accuracy accuracy, ExactDiagonalization exact) {
  /** Two levels, each at momenta k and −k. */
  private static final int LEVELS = 4;

  /** The usual tolerance, unless it is missed from above and ED finds levels that close. */
  Tolerance toleranceOf(Problem problem, double excess) {
    Tolerance usual = accuracy.againstEd();
    double resolution = Math.sqrt(accuracy.asked());
    if (!(excess > usual.size() && excess < resolution)) {
      return usual;
    }
    double[] levels =
        exact.levels(problem.ladder(), problem.sector(), LEVELS).stream()
            .mapToDouble(Level::energy)
            .toArray();
    for (double level : levels) {
      double splitting = level - levels[0];
      if (splitting > accuracy.asked() && splitting < resolution) {
        return usual.plus(
            splitting,
            "the %s to the next level, which is too close to separate"
                .formatted(Decimals.rounded(splitting, 2)));
      }
    }
    return usual;
  }
}
