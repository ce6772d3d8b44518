package org.spinladder.validation.checks.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;

class CloseLevelsTest {
  private static final Accuracy ACCURACY = new Accuracy(1e-8);
  private static final CloseLevels CLOSE =
      new CloseLevels(ACCURACY, ExactDiagonalization.withTolerance(1e-12));

  /** At M = 0, the triplet of one rung lies J⊥ above its singlet. */
  private static Problem rung(double jperp) {
    return Problem.of(Ladder.open(1, Couplings.of(jperp, 0, 0)), 0);
  }

  @Test
  void allowsAMixtureOfTwoCloseLevels() {
    assertThat(CLOSE.toleranceOf(rung(1e-6), 5e-7).size())
        .isCloseTo(ACCURACY.againstEd().size() + 1e-6, within(2e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 2e-4, 1})
  void allowsNothingMoreForLevelsThatCoincideOrAreApart(double splitting) {
    assertThat(CLOSE.toleranceOf(rung(splitting), 5e-7)).isEqualTo(ACCURACY.againstEd());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5e-7, Double.NaN})
  void allowsNothingMoreForAnEnergyThatNoMixtureHas(double excess) {
    assertThat(CLOSE.toleranceOf(rung(1e-6), excess)).isEqualTo(ACCURACY.againstEd());
  }
}
