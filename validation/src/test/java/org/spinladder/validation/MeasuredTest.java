package org.spinladder.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Energy;

class MeasuredTest {
  private static final Tolerance HALF = within(0.5, "a test");

  @ParameterizedTest
  @CsvSource({
    "0.25, false, false, true",
    "0.5, true, true, true",
    "1.5, true, true, true",
    "1.75, false, true, false",
    "NaN, false, false, false"
  })
  void holdsAValueAgainstOne(double actual, boolean close, boolean atLeast, boolean atMost) {
    assertThat(
            List.of(
                holds(e -> e.that("x", actual).isCloseTo(1, "", HALF)),
                holds(e -> e.that("x", actual).isAtLeast(1, "", HALF)),
                holds(e -> e.that("x", actual).isAtMost(1, "", HALF))))
        .containsExactly(close, atLeast, atMost);
  }

  @Test
  void anUnconvergedEnergyOnEitherSideSettlesNothing() {
    Energy converged = Energy.of(1, 0, true);
    Energy unconverged = Energy.of(1, 0, false);
    assertThat(holds(e -> e.that("E", converged).isCloseTo(converged, "", HALF))).isTrue();
    assertThat(holds(e -> e.that("E", unconverged).isCloseTo(converged, "", HALF))).isFalse();
    assertThat(holds(e -> e.that("E", converged).isCloseTo(unconverged, "", HALF))).isFalse();
  }

  @Test
  void aToleranceHasAFiniteSizeAndAReason() {
    assertThatIllegalArgumentException().isThrownBy(() -> within(Double.POSITIVE_INFINITY, "why"));
    assertThatIllegalArgumentException().isThrownBy(() -> within(1, " "));
    assertThat(HALF.plus(0.25, "rounding")).isEqualTo(within(0.75, "a test, plus rounding"));
  }

  private static boolean holds(Consumer<Evidence> expectation) {
    Evidence evidence = new Evidence();
    expectation.accept(evidence);
    return evidence.findings().comparisons().get(0).holds();
  }
}
