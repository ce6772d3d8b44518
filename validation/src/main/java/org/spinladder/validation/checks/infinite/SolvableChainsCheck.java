package org.spinladder.validation.checks.infinite;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.Accuracy;

/**
 * Chains that are solved in closed form. Legs that do not interact are solved as one chain, so each
 * also appears in a ladder whose rungs the engine has to treat in full.
 */
@Checks(SolvableChainsCheck.GROUP)
final class SolvableChainsCheck {
  static final String GROUP = "The infinite ladder has the closed forms";

  private static final XxzChain NEEL = new XxzChain(3);
  private static final Couplings XX_LEGS = new XxzChain(0).legs();
  private static final String FERMIONS = "free fermions with the band cos k";

  /** A gapless state gains a digit for every threefold m, so it is asked for fewer. */
  private static final Accuracy GAPLESS = new Accuracy(1e-4);

  private static final Accuracy GAPPED = new Accuracy(1e-7);

  /** Rungs that join the legs for the engine, and move no energy by more than they are. */
  private static final double FAINT = 1e-9;

  @ParameterizedTest(name = "fraction {0}")
  @ValueSource(strings = {"0", "1/3", "1/2", "2/3"})
  @DisplayName("XX legs have the energy −(2/π) cos(πx/2) at the fraction x")
  void freeFermions(String fraction, Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(XX_LEGS, fraction);
    evidence
        .that("e at " + problem, problem.state(engines.infinite(GAPLESS.asked())))
        .isCloseTo(
            -2 / Math.PI * Math.cos(Math.PI / 2 * problem.filling().value()),
            FERMIONS,
            GAPLESS.tolerance());
  }

  @ParameterizedTest(name = "Δ = {0}")
  @ValueSource(doubles = {-0.5, 0.5, 1, 3})
  @DisplayName("XXZ legs have the energy of the Bethe ansatz")
  void betheEnergy(double delta, Engines engines, Evidence evidence) {
    XxzChain chain = new XxzChain(delta);
    Accuracy accuracy = delta > 1 ? GAPPED : GAPLESS;
    InfiniteProblem problem = InfiniteProblem.of(chain.legs(), "0");
    evidence
        .that("e at " + problem, problem.state(engines.infinite(accuracy.asked())))
        .isCloseTo(2 * chain.energy(), XxzChain.SOURCE, accuracy.tolerance());
  }

  @Test
  @DisplayName("XXZ legs have the spin gap of the Bethe ansatz, which two domain walls make up")
  void betheGap(Engines engines, Evidence evidence) {
    KnownPlateau known = KnownPlateau.ofLegs(NEEL);
    known.expect(known.problem().gap(InfiniteProblem.modest(engines)), evidence);
  }

  @Test
  @DisplayName("A first-order effective chain has the 1/2 plateau of the Bethe ansatz")
  void effectiveChain(Engines engines, Evidence evidence) {
    KnownPlateau known = KnownPlateau.ofQuasiSpins(NEEL, 10);
    known.expect(known.problem().gap(engines.infinite()), evidence);
  }

  /** With J1 − J× = 1 the terms of second order are below 1/J⊥ on each of a wall's two bonds. */
  @Test
  @DisplayName("So has the ladder itself, if its rungs are strong enough")
  void strongRungs(Engines engines, Evidence evidence) {
    double jperp = 1e4;
    KnownPlateau chain = KnownPlateau.ofQuasiSpins(NEEL, jperp);
    InfiniteProblem ladder = InfiniteProblem.of(NEEL.quasiSpins(jperp), "1/2");
    new KnownPlateau(ladder, chain.from(), chain.to(), 2 / jperp, "the Bethe ansatz, up to 2/J⊥")
        .expect(ladder.gap(engines.infinite()), evidence);
  }

  @ParameterizedTest(name = "J⊥ = {0}")
  @ValueSource(doubles = {0, FAINT})
  @DisplayName("Majumdar-Ghosh legs have the energy −3/4 of their dimers")
  void dimers(double jperp, Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(Couplings.of(jperp, 1, 0.5), "0");
    UniformState state = problem.state(engines.infinite(GAPPED.asked()));
    evidence
        .that("e at " + problem, state)
        .isCloseTo(-0.75, "−3/8 for each spin", GAPPED.tolerance().plus(FAINT, "J⊥"));
    evidence.equal("sum of states at " + problem, state.cat(), Cat.NONE, "one pattern of dimers");
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("XXZ legs keep the energy of the Bethe ansatz when faint rungs join them")
  void faintRungs(Engines engines, Evidence evidence) {
    Accuracy accuracy = new Accuracy(1e-5);
    InfiniteProblem problem =
        InfiniteProblem.of(Couplings.of(FAINT, 1, 0).withDelta(NEEL.delta()), "0");
    evidence
        .that("e at " + problem, problem.state(engines.infinite(accuracy.asked())))
        .isCloseTo(2 * NEEL.energy(), XxzChain.SOURCE, accuracy.tolerance().plus(FAINT, "J⊥"));
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("At J× = J1 and ferromagnetic rungs, energy and gap are those of the spin-1 chain")
  void spinOneChain(Engines engines, Evidence evidence) {
    KnownPlateau known = KnownPlateau.HALDANE;
    evidence
        .that("e at " + known.problem(), known.problem().state(engines.infinite(GAPPED.asked())))
        .isCloseTo(
            -0.25 - 1.401484039,
            "J⊥/4, and the chain of ALPS, tutorial DMRG-01",
            GAPPED.tolerance().plus(1e-9, "the last digit of the value"));
    known.expect(known.problem().gap(engines.infinite()), evidence);
  }
}
