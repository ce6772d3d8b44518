package org.spinladder.model.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.RefusedException;

class LabUnitsTest {
  /** CODATA 2022 lists μ_B in these units to 11 digits, apart from the value in J/T that we use. */
  @ParameterizedTest
  @CsvSource({"K, 0.67171381472", "Kelvin, 0.67171381472", "meV, 5.7883817982e-2"})
  void oneTeslaSplitsASpinByGTimesTheBohrMagneton(String unit, double bohrMagneton) {
    assertThat(new LabUnits(EnergyUnit.parse(unit), 2.1).tesla(2.1 * bohrMagneton))
        .isCloseTo(1, within(3e-11));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -2, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAnImpossibleGFactor(double g) {
    assertThatThrownBy(() -> new LabUnits(EnergyUnit.KELVIN, g))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("g-factor");
  }
}
