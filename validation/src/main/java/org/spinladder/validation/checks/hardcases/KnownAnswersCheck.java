package org.spinladder.validation.checks.hardcases;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;

/** One input for each kind of failure. A stuck run depends on its start, so each gets several. */
@Checks("VMPS solves the hard cases")
final class KnownAnswersCheck {
  private static final Accuracy ACCURACY = new Accuracy(1e-10);
  private static final String EXACT = "closed form";
  private static final String SCIPY = "exact diagonalization with SciPy";

  record HardCase(String kind, Problem problem, double energy, String source) {
    @Override
    public String toString() {
      return kind;
    }
  }

  static Stream<HardCase> cases() {
    Problem shortRing = Problem.of(Ladder.ring(4, Couplings.of(1, 1, 0.5)), 0);
    return Stream.of(
        new HardCase("only long bonds", open(4, 0, 0, 1, 0), -3, EXACT),
        new HardCase("decoupled legs", open(4, 0, 1, 0, 0), -1.5 - Math.sqrt(3), EXACT),
        new HardCase("weak legs at M = 2", open(6, 1, 0.1, 0.06, 2), -2.620292047578, SCIPY),
        new HardCase("weak legs at M = 4", open(6, 1, 0.1, 0.06, 4), -0.499479536579, SCIPY),
        new HardCase("a start that is an eigenvector", open(6, 1, 0, 0, 0), -4.5, EXACT),
        new HardCase("a tiny sector", open(6, 1, 1, 0.6, 5), 2.022727928516, SCIPY),
        new HardCase("a sector of one state", open(6, 1, 1, 0.6, 6), 5.2, EXACT),
        new HardCase("more than 32 spins", open(17, 1, 1, 0.6, 16), 13.374844785200, SCIPY),
        new HardCase("all couplings zero", open(6, 0, 0, 0, 0), 0, EXACT),
        new HardCase("a large coupling", open(4, 100, 0, 0, 0), -300, EXACT),
        new HardCase("a small coupling", open(4, 1e-6, 0, 0, 0), -3e-6, EXACT),
        new HardCase("a short ring with doubled bonds", shortRing, -4.279452315769, SCIPY),
        new HardCase(
            "a ferromagnet with one domain wall",
            Problem.of(Ladder.open(10, new Couplings(-0.88, 0.15, 0, -0.73, 1.66)), -2),
            -7.132763327871,
            "exact diagonalization"),
        new HardCase(
            "a fourfold ground state",
            Problem.of(Ladder.ring(6, Couplings.of(0, 1, 0.5)), 0),
            -4.5,
            EXACT));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  @DisplayName("Every seed gives the known energy")
  void knownEnergy(HardCase hard, Run run, Engines engines, Evidence evidence) {
    evidence.parameter("problem", hard.problem());
    for (int attempt = 0; attempt < run.size(5, 50); attempt++) {
      evidence
          .that(
              "E from seed " + (run.seed() + attempt),
              hard.problem().solvedBy(engines.reseeded(attempt).underTest(ACCURACY.asked())))
          .isCloseTo(hard.energy(), hard.source(), ACCURACY.againstTwelveDecimals());
    }
  }

  @Test
  @DisplayName("A bond cap far above the exact rank does no harm to Majumdar-Ghosh legs")
  void capAboveTheRank(Engines engines, Evidence evidence) {
    Problem problem = open(24, 0, 1, 0.5, 0);
    evidence.parameter("problem", problem);
    evidence
        .that(
            "E at bond cap 200",
            problem.solvedBy(engines.vmps(ACCURACY.asked()).maxBondDimension(200)))
        .isCloseTo(-18, "−3N/4, a product of dimers", ACCURACY.tolerance());
  }

  @Test
  @DisplayName("An empty sector is refused, with the cause")
  void emptySector(Engines engines, Evidence evidence) {
    Ladder ladder = Ladder.open(6, Couplings.of(1, 1, 0.6));
    evidence.parameter("ladder", ladder);
    for (Sector sector : new Sector[] {Sector.sz(7), Sector.sz(-7), Sector.sz(6).odd()}) {
      Throwable thrown = catchThrowable(() -> engines.vmps(1e-8).solve(ladder, sector));
      boolean named = thrown instanceof RefusedException && thrown.toString().contains("is empty");
      evidence.equal(
          sector.toString(),
          named ? "refused as empty" : "answered with " + thrown,
          "refused as empty",
          "no state has these quantum numbers");
    }
  }

  private static Problem open(int rungs, double jperp, double j1, double j2, int sz) {
    return Problem.of(Ladder.open(rungs, Couplings.of(jperp, j1, j2)), sz);
  }
}
