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
import org.spinladder.validation.checks.HardCase;
import org.spinladder.validation.checks.Problem;

/** One input for each kind of failure. A stuck run depends on its start, so each gets several. */
@Checks("VMPS solves the hard cases")
final class KnownAnswersCheck {
  private static final Accuracy ACCURACY = new Accuracy(1e-10);

  static Stream<HardCase> cases() {
    return HardCase.all();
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
    Problem problem = Problem.of(Ladder.open(24, Couplings.of(0, 1, 0.5)), 0);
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
}
