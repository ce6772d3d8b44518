package org.spinladder.validation.checks.ed;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.exactdiag.LadderEigenstate;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.GroundState;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.RandomProblems;

/**
 * The two engines find the same state, not only the same energy. A state δE above the ground state
 * lies within the trace distance √(δE/gap) of it, and that bounds how far any observable can be
 * off.
 */
@Checks("ED and VMPS find the same state")
final class ObservablesCheck {
  private static final double ASKED = 1e-11;

  /** Below this gap the two engines may rightly settle on different mixtures of two levels. */
  private static final double SMALLEST_GAP = 0.01;

  /** An observable whose eigenvalues lie within {@code spread} of each other. */
  private record Quantity(String name, double spread, Function<GroundState, double[]> measure) {}

  static Stream<Problem> ladders() {
    Couplings frustrated = Couplings.of(1, 1, 0.6);
    return Stream.of(
        Problem.of(Ladder.open(8, frustrated), 0),
        Problem.of(Ladder.open(7, frustrated.withJcross(0.3).withDelta(0.7)), -2),
        Problem.of(Ladder.open(8, Couplings.of(1, 0.1, 0.06)), 4),
        new Problem(Ladder.ring(6, Couplings.of(1, 1, 0.2)), Sector.sz(1).odd()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ladders")
  @DisplayName("Spin, bonds, correlations, structure factor and entropy agree")
  void chosen(Problem problem, Engines engines, Evidence evidence) {
    evidence.parameter("problem", problem);
    evidence.equal("ground state is unique", compare(problem, engines, evidence), true, "ED");
  }

  @Test
  @DisplayName("They agree on random ladders that have a unique ground state")
  void random(Run run, Engines engines, Evidence evidence) {
    RandomProblems problems = new RandomProblems(run.random("observables"));
    int wanted = run.size(8, 80);
    int compared = 0;
    for (int drawn = 0; compared < wanted && drawn < 20 * wanted; drawn++) {
      compared += compare(problems.next(3 + drawn % 5), engines, evidence) ? 1 : 0;
    }
    evidence.equal("ladders compared", compared, wanted, "the size of the sample");
  }

  /** Returns false, and compares nothing, if the ground state is not clearly unique. */
  private static boolean compare(Problem problem, Engines engines, Evidence evidence) {
    List<LadderEigenstate> lowest =
        engines.exact(ASKED).eigenstates(problem.ladder(), problem.sector(), 2);
    GroundState exact = lowest.get(0);
    double gap = lowest.get(1).energy() - exact.energy();
    if (gap < SMALLEST_GAP) {
      return false;
    }
    GroundState vmps = problem.stateFrom(engines.vmps(ASKED)::solve);
    double distance = Math.sqrt(Accuracy.MARGIN * ASKED / gap) + ASKED / gap;
    for (Quantity quantity : quantities(problem.ladder().rungs())) {
      worst(
          quantity.name() + " at " + problem,
          quantity.measure(),
          vmps,
          exact,
          quantity.spread() * distance,
          evidence);
    }
    // The Fannes-Audenaert bound, for the 4^(N/2) states of the smaller side.
    double entropy = distance * (problem.ladder().rungs() * Math.log(2) + 1 - Math.log(distance));
    worst(
        "entropy at " + problem, GroundState::entanglementEntropy, vmps, exact, entropy, evidence);
    return true;
  }

  private static List<Quantity> quantities(int rungs) {
    return List.of(
        new Quantity("local Sz", 2, GroundState::localSz),
        new Quantity("rung bond", 1, GroundState::rungBonds),
        new Quantity("leg bond", 1, GroundState::legBonds),
        new Quantity("spin correlation", 1, state -> state.spinCorrelations(1)),
        new Quantity("dimer correlation", 2.5, state -> state.dimerCorrelations(0)),
        new Quantity(
            "even structure factor", rungs + 1, state -> state.structureFactor(Parity.EVEN)),
        new Quantity("odd structure factor", rungs + 1, state -> state.structureFactor(Parity.ODD)),
        new Quantity("total spin", rungs * (rungs + 1), state -> new double[] {state.totalSpin()}));
  }

  /** Records the element in which the two states differ most. */
  private static void worst(
      String what,
      Function<GroundState, double[]> measure,
      GroundState vmps,
      GroundState exact,
      double bound,
      Evidence evidence) {
    double[] actual = measure.apply(vmps);
    double[] expected = measure.apply(exact);
    int worst = 0;
    for (int i = 0; i < expected.length; i++) {
      if (Double.compare(
              Math.abs(actual[i] - expected[i]), Math.abs(actual[worst] - expected[worst]))
          > 0) {
        worst = i;
      }
    }
    evidence
        .that(
            "element %s of the %s".formatted(worst, what),
            Energy.of(actual[worst], bound, vmps.converged() && exact.converged()))
        .isCloseTo(
            expected[worst], "ED", within(bound, "what the energy's accuracy and the gap allow"));
  }
}
