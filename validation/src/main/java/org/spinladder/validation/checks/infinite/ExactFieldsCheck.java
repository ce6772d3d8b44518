package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.reports.Captions;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.Tolerance;

/** Critical fields next to product states, which are known exactly. */
@Checks(SolvableChainsCheck.GROUP)
final class ExactFieldsCheck {
  private static final double JPERP = 1;
  private static final double J = 0.25;

  /** The total spin of each rung is conserved, and a triplet between two singlets is free. */
  static final Couplings CROSSED = Couplings.of(JPERP, J, 0).withJcross(J);

  static final String RUNGS = "singlets and triplets on the rungs";
  static final Tolerance EIGENVALUE =
      within(1e-6, "the states are exact, and the bands and their minima are found to 1e-7");

  private static final List<Couplings> LADDERS =
      DoubleStream.of(0, 0.15, 0.27, 0.9).mapToObj(j2 -> Couplings.of(1.3, 0.8, j2)).toList();

  @Test
  @DisplayName("At J× = J1 the 1/2 plateau reaches from J⊥ to J⊥ + 2J1, with a jump at each end")
  void plateauBetweenJumps(Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(CROSSED, "1/2");
    InfiniteGap gap = problem.gap(InfiniteProblem.modest(engines));
    new KnownPlateau(problem, JPERP, JPERP + 2 * J, 0, RUNGS).expect(gap, evidence);
    evidence.that("e", gap.state()).isCloseTo(-JPERP / 4, RUNGS, EIGENVALUE);
    evidence.equal("jump below", gap.lower().jumpTo(), Optional.of(new Filling(0, 1)), RUNGS);
    evidence.equal("jump above", gap.upper().jumpTo(), Optional.of(new Filling(1, 1)), RUNGS);
  }

  @ParameterizedTest(name = "fraction {0}")
  @ValueSource(strings = {"1/3", "2/3"})
  @InTier(Tier.FULL)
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
  @InTier(Tier.FULL)
  @DisplayName("An easy-axis ferromagnet jumps over 1/3 at zero field")
  void ferromagnet(Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(Couplings.of(1, 0.3, 0).withDelta(-2), "1/3");
    InfiniteGap gap = problem.gap(engines.infinite());
    String source = "both saturated states are ground states";
    evidence.equal("verdict at " + problem, gap.verdict(), PlateauVerdict.CLOSED, source);
    evidence.that("field", Edge.UPPER.of(gap)).isCloseTo(0, source, Edge.UPPER.ownError(gap));
  }

  @Test
  @DisplayName("At J× = J1 the spin gap is J⊥")
  void singlets(Engines engines, Evidence evidence) {
    KnownPlateau known = KnownPlateau.spinGap(CROSSED, JPERP, 0, RUNGS);
    known.expect(known.problem().gap(engines.infinite()), evidence);
  }

  /** Above J2 = J1/4 the band's minimum is at cos k = −J1/(4J2), which no grid of momenta holds. */
  @Test
  @DisplayName("One magnon gives the saturation field, on either side of J2 = J1/4")
  void saturationField(Engines engines, Evidence evidence) {
    for (Couplings j : LADDERS) {
      InfiniteProblem problem = InfiniteProblem.of(j, "1");
      UniformState state = problem.state(engines.infinite());
      double lowest =
          state.excitationKinds(1).stream()
              .filter(kind -> kind.sz() == -1)
              .mapToDouble(kind -> state.bandMinimum(kind).energy())
              .min()
              .orElseThrow();
      expectSaturation(j, Energy.of(-lowest, 0, state.converged()), evidence);
    }
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("No bound state and no jump moves the saturation field of these ladders")
  void edgeOfSaturation(Engines engines, Evidence evidence) {
    for (Couplings j : LADDERS) {
      expectSaturation(
          j, Edge.LOWER.of(InfiniteProblem.of(j, "1").gap(engines.infinite())), evidence);
    }
  }

  private static void expectSaturation(Couplings j, Energy field, Evidence evidence) {
    boolean weak = j.j2() <= j.j1() / 4;
    evidence
        .that("saturation field of the " + Captions.ofInfinite(j), field)
        .isCloseTo(
            j.jperp() + (weak ? 2 * j.j1() : j.j1() + 2 * j.j2() + j.j1() * j.j1() / (8 * j.j2())),
            weak ? "J⊥ + 2J1" : "J⊥ + J1 + 2J2 + J1²/(8J2)",
            EIGENVALUE);
  }
}
