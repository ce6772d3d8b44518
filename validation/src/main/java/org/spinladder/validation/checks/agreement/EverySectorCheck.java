package org.spinladder.validation.checks.agreement;

import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;

/** Leaves out no length, no M and no parity, on open ladders and on rings. */
@Checks("VMPS agrees with exact diagonalization")
final class EverySectorCheck {
  private static final Accuracy ACCURACY = new Accuracy(1e-10);

  static Stream<Named<Couplings>> kindsOfLadder() {
    return Stream.of(
        named("the plain ladder", Couplings.of(1, 1, 0)),
        named("frustrated legs", Couplings.of(1, 1, 0.6)),
        named("strong rungs", Couplings.of(1, 0.1, 0.06)),
        named("ferromagnetic rungs", Couplings.of(-0.7, 1, 0.4)),
        named("ferromagnetic J1", Couplings.of(1, -1, 0.45)),
        named("a ferromagnet", Couplings.of(-1, -0.8, -0.3)),
        named("no rungs", Couplings.of(0, 1, 0.5)),
        named("no J1", Couplings.of(0.8, 0, 1)),
        named("diagonals", Couplings.of(1, 0.7, -0.2).withJcross(0.45)),
        named("diagonals equal to J1", Couplings.of(1.3, 1, 0).withJcross(1)),
        named("an easy axis", Couplings.of(1, 0.8, 0.3).withDelta(1.9)),
        named("negative Δ and diagonals", new Couplings(0.6, 1, 0.35, -0.4, -0.5)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kindsOfLadder")
  @DisplayName("Every sector of the shortest ladders has the energy of ED")
  void everySector(Couplings couplings, Run run, Engines engines, Evidence evidence) {
    int longest = run.size(5, 6);
    evidence.parameter("longest ladder", Ladder.open(longest, couplings));
    EnergyEngine vmps = engines.underTest(ACCURACY.asked());
    EnergyEngine exact = engines.exact(Accuracy.REFERENCE.asked());
    for (Ladder ladder : ladders(couplings, longest)) {
      for (int sz = -ladder.rungs(); sz <= ladder.rungs(); sz++) {
        for (Parity parity : Sector.sz(sz).paritiesOn(ladder)) {
          Problem problem = new Problem(ladder, Sector.sz(sz).with(parity));
          evidence
              .that("E at " + problem, problem.solvedBy(vmps))
              .isCloseTo(problem.solvedBy(exact), "ED", ACCURACY.againstEd());
        }
      }
    }
  }

  private static List<Ladder> ladders(Couplings couplings, int longest) {
    int shortestRing = couplings.j2() == 0 ? 2 : 3;
    List<Ladder> ladders = new ArrayList<>();
    for (int rungs = 1; rungs <= longest; rungs++) {
      ladders.add(Ladder.open(rungs, couplings));
      if (rungs >= shortestRing) {
        ladders.add(Ladder.ring(rungs, couplings));
      }
    }
    return ladders;
  }
}
