package org.spinladder.validation.checks.diagram;

import static org.spinladder.validation.Tolerance.within;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.GroundState;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.SpinCurrents;

/**
 * The paper has no chiral region, so ours is held against the other engines. The control of each
 * point lies at the same α, in the fluid below the plateau.
 */
@Checks(PublishedDiagramCheck.GROUP)
final class ChiralRegionCheck {
  private static final double FLUID = 0.08;

  /** Several correlation lengths of the infinite state, so that only the order is left. */
  private static final int FAR = 120;

  private static final int OPEN_RUNGS = 48;
  private static final int APART = 16;

  /** The rings are the longest that ED solves in seconds. */
  @ParameterizedTest(name = "α = {0}π, β = {1}π, fraction {2}")
  @CsvSource({"0.175, 0.21, 1/3, 12", "0.25, 0.22, 2/3, 18"})
  @InTier(Tier.FULL)
  @DisplayName("Above the plateaux, ED and finite VMPS see the currents of the infinite ladder")
  void currents(
      double alpha, double beta, String fraction, int ring, Engines engines, Evidence evidence) {
    Filling filling = Filling.parse(fraction);
    Couplings chiral = Couplings.ofAngles(Angle.ofPi(alpha), Angle.ofPi(beta));
    Couplings fluid = Couplings.ofAngles(Angle.ofPi(alpha), Angle.ofPi(FLUID));
    UniformState infinite =
        engines.infinite().maxBondDimension(60).solve(new InfiniteLadder(chiral), filling);
    double order = SpinCurrents.correlation(infinite::expectations, 0, FAR);
    String source = "the infinite ladder, at a distance of " + FAR;
    evidence.parameter("correlation of the currents on the infinite ladder", order);

    evidence
        .that(
            "across a ring of " + ring,
            acrossRing(chiral, filling, ring, engines, evidence) / order)
        .isCloseTo(1, source, within(0.5, "a ring's spiral must close, which shifts its current"));
    evidence
        .that("the same in the fluid", acrossRing(fluid, filling, ring, engines, evidence) / order)
        .isCloseTo(0, "no order", within(0.25, "a fluid's currents are correlated as 1/r²"));

    GroundState open =
        engines.vmps(1e-3).solve(Ladder.open(OPEN_RUNGS, chiral), sector(filling, OPEN_RUNGS));
    int first = (OPEN_RUNGS - APART) / 2;
    evidence.equal("the open ladder converged", open.converged(), true, "what was asked for");
    evidence
        .that(
            "%s rungs apart on an open ladder of %s".formatted(APART, OPEN_RUNGS),
            SpinCurrents.correlation(open::expectations, first, first + APART) / order)
        .isCloseTo(1, source, within(0.25, "the ends make a gapless state oscillate"));
  }

  private static double acrossRing(
      Couplings couplings, Filling filling, int rungs, Engines engines, Evidence evidence) {
    GroundState state =
        engines.exact(1e-6).solve(Ladder.ring(rungs, couplings), sector(filling, rungs).even());
    evidence.equal(
        "the ring converged at " + couplings, state.converged(), true, "what was asked for");
    return SpinCurrents.correlation(state::expectations, 0, rungs / 2);
  }

  private static Sector sector(Filling filling, int rungs) {
    return Sector.sz(rungs * filling.numerator() / filling.denominator());
  }
}
