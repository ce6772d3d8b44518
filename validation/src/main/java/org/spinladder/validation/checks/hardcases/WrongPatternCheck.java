package org.spinladder.validation.checks.hardcases;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;

/**
 * At weak rungs each leg has its own 1/3 plateau, and a run can freeze with the two patterns out of
 * step or with a domain wall in the wrong place. It then looks converged, at an energy too high.
 */
@Checks("VMPS solves the hard cases")
@InTier(Tier.FULL)
final class WrongPatternCheck {
  private static final int SEEDS = 2;

  /** Even this takes a bond dimension near 1000, since the entanglement of both legs adds up. */
  private static final Accuracy ACCURACY = new Accuracy(1e-3);

  @ParameterizedTest(name = "α = {0}π")
  @ValueSource(doubles = {0.4, 0.475})
  @DisplayName("Around the 1/3 plateau of N = 48 at weak rungs, every seed gives the same energies")
  void sameFromAnySeed(double alpha, Run run, Engines engines, Evidence evidence) {
    Ladder ladder = Ladder.open(48, Couplings.ofAngles(Angle.ofPi(alpha), Angle.ofPi(0.22)));
    evidence.parameter("ladder", ladder);
    evidence.parameter("β", "0.22π");
    for (int sz = 15; sz <= 17; sz++) {
      Problem problem = Problem.of(ladder, sz);
      List<Estimate> energies =
          IntStream.range(0, SEEDS)
              .parallel()
              .mapToObj(i -> problem.solvedBy(engines.reseeded(i).underTest(ACCURACY.asked())))
              .toList();
      for (int i = 1; i < energies.size(); i++) {
        evidence
            .that("E at M = " + sz + " from seed " + (run.seed() + i), energies.get(i))
            .isCloseTo(energies.get(0), "VMPS from seed " + run.seed(), ACCURACY.tolerance());
      }
    }
  }
}
