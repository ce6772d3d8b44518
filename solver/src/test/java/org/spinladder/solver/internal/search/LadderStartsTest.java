package org.spinladder.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.internal.environment.Overlap;
import org.spinladder.solver.internal.lattice.Rungs;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.state.FiniteMps;

final class LadderStartsTest {
  private static final List<Parity> BOTH = List.of(Parity.EVEN, Parity.ODD);

  private final Team team = new Team(Library.preferred(), 1);

  @AfterEach
  void close() {
    team.close();
  }

  private List<Start> starts(Ladder ladder, int sz, Breadth breadth, List<Parity> parities) {
    return new LadderProblem(ladder, sz, parities).starts(breadth, new SplittableRandom(1), team);
  }

  /** R is random, P a product, L a long shot and S any other state; odd parity is lower case. */
  private static String letters(List<Start> starts, int sz) {
    StringBuilder letters = new StringBuilder();
    for (Start start : starts) {
      char letter =
          switch (start.kind()) {
            case RANDOM -> 'R';
            case LONG_SHOT -> 'L';
            case PLAIN -> start.state().bondDimension() == 1 ? 'P' : 'S';
          };
      boolean odd = start.state().charge() == Rungs.charge(sz, Parity.ODD);
      letters.append(odd ? Character.toLowerCase(letter) : letter);
    }
    return letters.toString();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "strong rungs need no triplet backgrounds, WIDE, 9, 3, 6.1, 0.5, 0, 1, RPPRLrpprl",
    "four times the legs is not yet strong, WIDE, 9, 3, 6, 0.5, 0, 1, RPPRPPLrpprppl",
    "diagonals count as legs, WIDE, 9, 3, 6.1, 0.5, -0.1, 1, RPPRPPLrpprppl",
    "a negative Δ favours no singlets, WIDE, 9, 3, 9, 0.5, 0, -0.1, RPPRPPLrpprppl",
    "Δ = 0 still does, WIDE, 9, 3, 9, 0.5, 0, 0, RPPRLrpprl",
    "an easy axis adds domains and the Ising state, WIDE, 9, 3, 9, 0.5, 0, 2, RPPRPPLLSrpprpplls",
    "Marshall's rule leaves one parity, WIDE, 9, 2, 9, -0.1, 0, 1, rpprl",
    "a plain antiferromagnet has no rival patterns, WIDE, 9, 2, 1, 0, 0, 1, rpp",
    "nor any magnons at M = 0, WIDE, 10, 0, 1, 0, 0, 0, P",
    "but it has with an easy axis, WIDE, 9, 2, 9, 0, 0, 2, rpprlls",
    "weak rungs add separate legs, WIDE, 9, 3, 0.59, 0.5, 0, 1, RPPRPPLrpprpplSSs",
    "but not on eight rungs, WIDE, 8, 3, 0.59, 0.5, 0, 1, RPPRPPLrprprppl",
    "nor with strong diagonals, WIDE, 9, 3, 0.4, 0.5, 0.11, 1, RPPRPPLrpprppl",
    "narrow and weak: only separate legs, NARROW, 9, 3, 0.59, 0.5, 0, 1, SSs",
    "narrow and strong: the parity of singlets, NARROW, 24, 3, 1.6, 0.5, 0, 1, r",
    "one flip below 1/3, NARROW, 24, 7, 1.6, 0.5, 0, 1, rpr",
    "one flip above 1/3, NARROW, 24, 9, 1.6, 0.5, 0, 1, rpr",
    "two flips from 1/2 leave four walls, NARROW, 24, 10, 1.6, 0.5, 0, 1, RR",
    "six walls are too dense, NARROW, 24, 6, 1.6, 0.5, 0, 1, R",
    "narrow in between: both parities, NARROW, 24, 12, 1.5, 0.5, 0, 1, RPRr",
    "one flip from 1/2 has walls and dimers, NARROW, 24, 13, 1.6, 0.5, 0, 1, rprr",
    "dimers from twelve rungs on, NARROW, 12, 6, 1.6, 0.5, 0, 1, RPR",
    "but not on ten, NARROW, 10, 5, 1.6, 0.5, 0, 1, rp",
  })
  void eachKindOfLadderGetsItsStarts(
      String rule,
      Breadth breadth,
      int rungs,
      int sz,
      double jperp,
      double j2,
      double jcross,
      double delta,
      String letters) {
    Ladder ladder = Ladder.open(rungs, new Couplings(jperp, 1, j2, jcross, delta));
    assertThat(letters(starts(ladder, sz, breadth, BOTH), sz)).as(rule).isEqualTo(letters);
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.08, 2", "1.1, -0.1, 2", "0.9, 0.1, 1", "-1, 0, 1"})
  @DisplayName("Each start is also annealed where the rung spins are all but conserved")
  void annealing(double jcross, double j2, int starts) {
    Ladder ladder = Ladder.open(4, Couplings.of(-1, 1, j2).withJcross(jcross));
    assertThat(starts(ladder, 1, Breadth.NARROW, List.of(Parity.EVEN))).hasSize(starts);
  }

  @ParameterizedTest(name = "N = {0}, M = {1}")
  @CsvSource({"4, 0, false", "4, 3, false", "4, 1, true"})
  @DisplayName("Without rungs, a start from separate legs is the ground state")
  void separateLegs(int rungs, int sz, boolean ring) {
    Ladder ladder = new Ladder(rungs, Couplings.of(0, 1, 0.3), ring);
    Mpo mpo = Rungs.hamiltonian(ladder);
    SeparateLegs legs = new SeparateLegs(ladder, sz, Breadth.WIDE, new SplittableRandom(1), team);
    FiniteMps state = legs.states(sz, Parity.EVEN).get(0);
    double energy =
        mpo.unit()
            * Overlap.of(state, mpo, state, team.blas())
            / Overlap.of(state, state, team.blas());
    // A leg is solved to 1e-3 for each of its spins.
    assertThat(energy)
        .isCloseTo(
            Vmps.withTolerance(1e-6).solve(ladder, Sector.sz(sz).even()).energy(), within(8e-3));
  }
}
