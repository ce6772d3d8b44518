package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;

/** Critical fields next to product states, which are known exactly. */
@Checks(SolvableChainsCheck.GROUP)
final class ExactFieldsCheck {
  private static final double JPERP = 1;
  private static final double J = 0.25;

  /** The total spin of each rung is conserved, and a triplet between two singlets is free. */
  private static final Couplings CROSSED = Couplings.of(JPERP, J, 0).withJcross(J);

  private static final String RUNGS = "singlets and triplets on the rungs";
  private static final Tolerance EIGENVALUE =
      within(1e-6, "the states are exact, and the bands and their minima are found to 1e-7");

  @Test
  @DisplayName("At J× = J1 the 1/2 plateau reaches from J⊥ to J⊥ + 2J1, with a jump at each end")
  void plateauBetweenJumps(Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(CROSSED, "1/2");
    InfiniteGap gap = problem.gap(engines.infinite());
    new KnownPlateau(problem, JPERP, JPERP + 2 * J, 0, RUNGS).expect(gap, evidence);
    evidence.that("e", gap.state()).isCloseTo(-JPERP / 4, RUNGS, EIGENVALUE);
    evidence.equal("jump below", gap.lower().jumpTo(), Optional.of(new Filling(0, 1)), RUNGS);
    evidence.equal("jump above", gap.upper().jumpTo(), Optional.of(new Filling(1, 1)), RUNGS);
  }

  @ParameterizedTest(name = "fraction {0}")
  @ValueSource(strings = {"1/3", "2/3"})
  @DisplayName("At J× = J1 there is no plateau inside a jump")
  void insideAJump(String fraction, Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(CROSSED, fraction);
    evidence.equal(
        "verdict at " + problem,
        problem.gap(engines.infinite()).verdict(),
        PlateauVerdict.CLOSED,
        RUNGS);
  }

  @Test
  @DisplayName("At J× = J1 the spin gap is J⊥")
  void singlets(Engines engines, Evidence evidence) {
    KnownPlateau known = KnownPlateau.spinGap(CROSSED, JPERP, 0, RUNGS);
    known.expect(known.problem().gap(engines.infinite()), evidence);
  }

  /** Above J2 = J1/4 the band's minimum is at cos k = −J1/(4J2), which no grid of momenta holds. */
  @Test
  @DisplayName("The saturation field has its two forms, on either side of J2 = J1/4")
  void saturationField(Engines engines, Evidence evidence) {
    double jperp = 1.3;
    double j1 = 0.8;
    for (double j2 : new double[] {0, 0.15, 0.27, 0.9}) {
      InfiniteProblem problem = InfiniteProblem.of(Couplings.of(jperp, j1, j2), "1");
      InfiniteGap gap = problem.gap(engines.infinite());
      boolean weak = j2 <= j1 / 4;
      evidence
          .that("lower edge at " + problem, Edge.LOWER.of(gap))
          .isCloseTo(
              weak ? jperp + 2 * j1 : jperp + j1 + 2 * j2 + j1 * j1 / (8 * j2),
              weak ? "J⊥ + 2J1" : "J⊥ + J1 + 2J2 + J1²/(8J2)",
              EIGENVALUE);
    }
  }
}
