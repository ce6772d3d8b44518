package org.spinladder.exactdiag.spectroscopy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Systems;

class TransitionTest {
  @Test
  void twoRingsHaveTheWholeStepAsErrorAndMagnifyTheirOwn() {
    Crossing shorter = new Crossing(4, 2 + 16.0 / 16, 0.03, true);
    Crossing longer = new Crossing(8, 2 + 16.0 / 64, 0.003, false);
    Transition transition = Transition.extrapolate(List.of(longer, shorter));
    assertThat(transition.coupling()).isCloseTo(2, within(1e-12));
    assertThat(transition.slope()).isCloseTo(16, within(1e-12));
    // The weights are −1/3 and 4/3.
    assertThat(transition.error()).isCloseTo(0.25 + 0.01 + 0.004, within(1e-12));
    assertThat(transition.converged()).isFalse();
    assertThatThrownBy(() -> Transition.extrapolate(List.of(longer, longer)))
        .hasMessageContaining("all different");
    assertThatThrownBy(() -> Transition.extrapolate(List.of(longer)))
        .hasMessageContaining("two or more");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1", "1, 1.25"})
  void aCrossingAtAnEndOfTheIntervalIsFound(double from, double to) {
    Crossing crossing =
        new LevelSpectroscopy(
                ExactDiagonalization.withTolerance(1e-10),
                NamedLevel.NEEL,
                NamedLevel.DOUBLET,
                from,
                to)
            .ofChain(delta -> Systems.ring(6, 0, delta));
    assertThat(crossing).isEqualTo(new Crossing(6, 1, 1e-8 * (to - from), true));
  }
}
