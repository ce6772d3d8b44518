package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import org.spinladder.model.Couplings;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;

/**
 * An open plateau whose edges are known from elsewhere.
 *
 * @param from its lower edge
 * @param to its upper edge
 * @param accuracy of each
 * @param source where they come from
 */
record KnownPlateau(
    InfiniteProblem problem, double from, double to, double accuracy, String source) {
  /** Beyond this share of the width an error would let wrong edges pass. */
  private static final double LARGEST_ERROR = 0.01;

  /** Every rung is a triplet, and the diagonals make them a chain of spins 1. */
  static final KnownPlateau HALDANE =
      spinGap(
          Couplings.of(-1, 1, 0).withJcross(1),
          0.41047925,
          1e-8,
          "the spin-1 chain in MPSKit, test/algorithms/excitations.jl");

  /** The spin gap of XXZ legs with Δ > 1. */
  static KnownPlateau ofLegs(XxzChain chain) {
    return spinGap(chain.legs(), chain.spinGap(), 0, XxzChain.SOURCE);
  }

  /** The same chain made of quasi-spins, which have no magnetization at the field J⊥ + Δ. */
  static KnownPlateau ofQuasiSpins(XxzChain chain, double jperp) {
    double middle = jperp + chain.delta();
    return new KnownPlateau(
        InfiniteProblem.firstOrder(chain.quasiSpins(jperp), "1/2"),
        middle - chain.spinGap(),
        middle + chain.spinGap(),
        0,
        XxzChain.SOURCE);
  }

  static KnownPlateau spinGap(Couplings couplings, double gap, double accuracy, String source) {
    return new KnownPlateau(InfiniteProblem.of(couplings, "0"), -gap, gap, accuracy, source);
  }

  double width() {
    return to - from;
  }

  /** Expects a result to be open, with these edges within its own errors, which must be small. */
  void expect(InfiniteGap gap, Evidence evidence) {
    evidence.equal("verdict at " + problem, gap.verdict(), PlateauVerdict.OPEN, source);
    for (Edge edge : Edge.values()) {
      Tolerance own = edge.ownError(gap);
      evidence
          .that(edge + " at " + problem, edge.of(gap))
          .isCloseTo(
              edge == Edge.LOWER ? from : to,
              source,
              accuracy == 0 ? own : own.plus(accuracy, "the accuracy of the expected value"));
    }
    evidence
        .that("error of the width at " + problem, gap.width().error())
        .isCloseTo(0, source, within(LARGEST_ERROR * width(), "1% of the width"));
  }
}
