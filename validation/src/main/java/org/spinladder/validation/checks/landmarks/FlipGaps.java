package org.spinladder.validation.checks.landmarks;

import java.util.Optional;
import java.util.function.Function;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.Estimate;

/**
 * The span of field per flip, [ε(+s) + ε(−s)]/s, that magnons of Sz = ±s leave open, in units of
 * J∥. Domain walls are left out, since one of Sz = 1 may be half of a pair.
 *
 * @param single for s = 1. Its error is the change since the bond dimension before
 * @param pair for s = 2
 */
record FlipGaps(Estimate single, Estimate pair) {
  /** None unless the state and the one before it are converged single states. */
  static FlipGaps of(UniformState state, double legs) {
    Optional<UniformState> before = state.coarser().filter(FlipGaps::usable);
    if (!usable(state) || before.isEmpty()) {
      return new FlipGaps(Numbers.NONE, Numbers.NONE);
    }
    Function<Integer, Estimate> gap =
        sz -> {
          double last = span(state, sz);
          return new Estimate(last / legs, Math.abs(last - span(before.get(), sz)) / legs);
        };
    return new FlipGaps(gap.apply(1), gap.apply(2));
  }

  /** Whether a pair costs less per flip than a single flip, by over twice the errors. */
  boolean paired() {
    return single.value() - pair.value() > 2 * (single.error() + pair.error());
  }

  /** A bound on the binding energy, since pairs cost no less than nothing. */
  double mostBinding() {
    return Math.abs(single.value()) + single.error();
  }

  private static boolean usable(UniformState state) {
    return state.stationary() && state.cat() == Cat.NONE;
  }

  private static double span(UniformState state, int sz) {
    return (lowest(state, sz) + lowest(state, -sz)) / sz;
  }

  private static double lowest(UniformState state, int sz) {
    return state.excitationKinds(Math.abs(sz)).stream()
        .filter(kind -> kind.sz() == sz && !kind.domainWall())
        .mapToDouble(kind -> state.bandMinimum(kind).energy())
        .min()
        .orElseThrow();
  }
}
