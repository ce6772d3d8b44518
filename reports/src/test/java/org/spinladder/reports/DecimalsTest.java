package org.spinladder.reports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 3, 0",
    "-0.0, 3, 0",
    "300, 3, 300",
    "0.25, 6, 0.25",
    "0.001, 3, 0.001",
    "0.00099, 3, 9.9e-4",
    "0.00099996, 3, 0.001",
    "-3.14e-9, 2, -3.1e-9",
    "1e9, 3, 1e9",
    "4.9e-324, 2, 4.9e-324",
    "NaN, 3, NaN",
    "-Infinity, 3, -Infinity"
  })
  void roundsToSignificantDigits(double value, int digits, String text) {
    assertThat(Decimals.rounded(value, digits)).isEqualTo(text);
  }

  @Test
  void keepsTheDigitsOfAnEnergyAndDropsRoundingNoise() {
    assertThat(Decimals.of(-12.6162683980123)).isEqualTo("-12.61626839801");
    assertThat(Decimals.of(0.1 + 0.2)).isEqualTo("0.3");
  }
}
