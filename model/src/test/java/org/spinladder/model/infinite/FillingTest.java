package org.spinladder.model.infinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.RefusedException;

final class FillingTest {
  @ParameterizedTest
  @CsvSource({"2/4, 1/2", "' 2 / 3 ', 2/3", "0/7, 0", "5/5, 1", "+1, 1", "2/128, 1/64"})
  @DisplayName("A fraction is read, and printed in lowest terms")
  void lowestTerms(String text, String reduced) {
    assertThat(Filling.parse(text)).hasToString(reduced).isEqualTo(Filling.parse(reduced));
  }

  @Test
  @DisplayName("Fractions are ordered by their value")
  void order() {
    assertThat(
            Stream.of("2/3", "1", "31/63", "0", "1/2")
                .map(Filling::parse)
                .sorted()
                .map(Filling::value))
        .containsExactly(0.0, 31.0 / 63, 0.5, 2.0 / 3, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "3/2, from 0 to 1",
    "-1/3, from 0 to 1",
    "1/0, from 0 to 1",
    "1/65, limit on its denominator is 64",
    "0.5, not a fraction",
    "'', not a fraction",
    "1/99999999999, not a fraction"
  })
  @DisplayName("Anything else is refused with its cause")
  void refusals(String text, String cause) {
    assertThatThrownBy(() -> Filling.parse(text))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }
}
