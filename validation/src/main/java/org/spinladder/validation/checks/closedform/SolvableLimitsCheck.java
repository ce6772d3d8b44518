package org.spinladder.validation.checks.closedform;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.SpinChain;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.FreeFermions;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.SingleLeg;
import org.spinladder.validation.checks.Solver;

/** Couplings at which the ladder falls apart, or becomes a model with a known solution. */
@Checks("Closed forms hold")
final class SolvableLimitsCheck {
  private static final Accuracy ACCURACY = new Accuracy(1e-9);
  private static final Tolerance TWO_PARTS =
      ACCURACY.tolerance().plus(2 * Accuracy.REFERENCE.asked(), "the accuracy of both parts");

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("At J⊥ = 0 the energy is that of two chains")
  void twoChains(Solver solver, Engines engines, Evidence evidence) {
    int rungs = 7;
    Ladder ladder = Ladder.open(rungs, Couplings.of(0, 1, 0.3).withDelta(0.8));
    SpinChain leg = SingleLeg.of(ladder);
    IntFunction<Estimate> chain =
        up -> Estimate.of(engines.exact(Accuracy.REFERENCE.asked()).solve(leg, up));
    for (int sz = 0; sz <= rungs; sz++) {
      int up = rungs + sz;
      Estimate parts = lowest(sz, rungs, upper -> chain.apply(upper).plus(chain.apply(up - upper)));
      Problem problem = Problem.of(ladder, sz);
      evidence
          .that("E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
          .isCloseTo(parts, "ED of one leg, with M shared in the best way", TWO_PARTS);
    }
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("At J1 = 0 the energy is that of two ladders of half the length")
  void twoLadders(Solver solver, Engines engines, Evidence evidence) {
    EnergyEngine exact = engines.exact(Accuracy.REFERENCE.asked());
    Ladder ladder = Ladder.open(7, Couplings.of(0.8, 0, 1));
    Ladder four = Ladder.open(4, Couplings.of(0.8, 1, 0));
    Ladder three = Ladder.open(3, four.couplings());
    for (int sz = 0; sz <= ladder.rungs(); sz++) {
      int total = sz;
      Estimate parts =
          lowest(
              total - three.rungs(),
              Math.min(four.rungs(), total + three.rungs()),
              m ->
                  Problem.of(four, m)
                      .solvedBy(exact)
                      .plus(Problem.of(three, total - m).solvedBy(exact)));
      Problem problem = Problem.of(ladder, sz);
      evidence
          .that("E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
          .isCloseTo(parts, "ED of both halves, with M shared in the best way", TWO_PARTS);
    }
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("At J⊥ = J2 = Δ = 0 the energy is that of free fermions")
  void freeFermions(Solver solver, Engines engines, Evidence evidence) {
    int rungs = solver == Solver.ED ? 9 : 13;
    for (int sz = 0; sz <= rungs; sz++) {
      FreeFermions fermions = new FreeFermions(rungs, sz);
      Problem problem = fermions.problem();
      evidence
          .that("E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
          .isCloseTo(fermions.energy(), FreeFermions.SOURCE, ACCURACY.tolerance());
    }
  }

  /** H is then a sum over tetrahedra, and singlets on the rungs minimize each if J⊥ ≥ 2J1. */
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("At J× = J1 and strong rungs the product of singlets is the ground state")
  void rungSinglets(Solver solver, Engines engines, Evidence evidence) {
    Couplings j = Couplings.of(2.2, 1, 0).withJcross(1);
    for (Ladder ladder : List.of(Ladder.ring(8, j), Ladder.open(solver == Solver.ED ? 7 : 41, j))) {
      Problem problem = Problem.of(ladder, 0);
      evidence
          .that("E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
          .isCloseTo(-0.75 * ladder.rungs() * j.jperp(), "−3N J⊥/4", ACCURACY.tolerance());
    }
  }

  /** The energies of these short spin-1 chains follow from adding angular momenta. */
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("At J× = J1 and ferromagnetic rungs the energy is that of a spin-1 chain")
  void spinOneChain(Solver solver, Engines engines, Evidence evidence) {
    record Chain(Ladder ladder, double energy) {}
    Couplings j = Couplings.of(-1, 0.7, 0).withJcross(0.7);
    for (Chain chain :
        List.of(
            new Chain(Ladder.open(2, j), -2),
            new Chain(Ladder.open(3, j), -3),
            new Chain(Ladder.open(4, j), -2 - Math.sqrt(7)),
            new Chain(Ladder.ring(3, j), -3),
            new Chain(Ladder.ring(4, j), -6))) {
      Problem problem = Problem.of(chain.ladder(), 0);
      evidence
          .that("E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
          .isCloseTo(
              chain.ladder().rungs() * j.jperp() / 4 + j.j1() * chain.energy(),
              "N J⊥/4 + J1 E(spin-1 chain)",
              ACCURACY.tolerance());
    }
  }

  private static Estimate lowest(int first, int last, IntFunction<Estimate> energy) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(energy)
        .reduce(Estimate::orLower)
        .orElseThrow();
  }
}
