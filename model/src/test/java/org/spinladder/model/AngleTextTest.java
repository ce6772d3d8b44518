package org.spinladder.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class AngleTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3pi/16",
        "3*pi/16",
        "3π/16",
        "3/16pi",
        "3 / 16 * PI",
        "(3/16)π",
        "(3pi)/16",
        "pi*3/16",
        "0.1875*pi",
        "0.1875 π",
        "+0.1875\u00A0π",
        "0.1875×π",
        "3\\pi/16",
        "$\\frac{3\\pi}{16}$",
        "\\frac{3}{16}\\,\\pi",
        "3*np.pi/16",
        "3𝜋/16",
        "3pi/16 rad",
        "33.75 degrees",
        "33.75º",
        "33.75 °",
        "33.75^\\circ",
        "135/4deg"
      })
  void oneAngleHasManySpellings(String text) {
    assertThat(Angle.parse(text)).isEqualTo(Angle.ofPi(0.1875));
  }

  @ParameterizedTest
  @CsvSource({
    "pi, 1",
    "-pi, -1",
    "\\pi, 1",
    "pi/8, 0.125",
    "−π/8, -0.125",
    "–0.1pi, -0.1",
    "- pi / 2, -0.5",
    "1e−1pi, 0.1",
    "½π, 0.5",
    "0/3, 0",
    "0 radians, 0"
  })
  void signsAndFactorsAreRead(String text, double overPi) {
    assertThat(Angle.parse(text)).isEqualTo(Angle.ofPi(overPi));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", "deg", "*pi", "/2", "pi/", "pi2", "pi pi", "1 2pi", "1/2pi/3", "pi/2pi", "1½π",
        "2²pi", "pi/-2", "--pi", "pi+1", "pi deg", "(pi", "NaNpi"
      })
  void nothingElseIsGuessedAt(String text) {
    assertThatThrownBy(() -> Angle.parse(text))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("is not an angle");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pi/0  | The angle pi/0 divides by zero.
          0/0pi | The angle 0/0pi divides by zero.
          −0.3  | The angle -0.3 needs its unit: write -0.3pi, -0.3deg or -0.3rad.
          3/16  | The angle 3/16 needs its unit: write 3/16pi, 3/16deg or 3/16rad.
          """)
  void aFaultGetsOneSentence(String text, String sentence) {
    assertThatThrownBy(() -> Angle.parse(text))
        .isInstanceOf(RefusedException.class)
        .hasMessage(sentence);
  }
}
