package org.spinladder.phasediagram.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Angle;
import org.spinladder.model.RefusedException;

final class ScanFileTest {
  private static final String SAMPLE =
      """
      alpha = { from = "0.025pi", to = "0.475pi", steps = 10 }
      beta = ["0.1875pi", "18deg"] # in any order
      rungs = [24, 48, 72]
      fractions = ["1/3", "1/2", "2/3"]
      tolerance = 1e-6
      """;

  @TempDir Path directory;

  @Test
  void aRangeCountsBothEndsAndListsAreSorted() throws IOException {
    ScanFile file = read(SAMPLE + "bond-dim = 200\n", UTF_8);
    assertThat(file.alphas())
        .hasSize(10)
        .startsWith(Angle.ofPi(0.025), Angle.ofPi(0.075))
        .endsWith(Angle.ofPi(0.475));
    assertThat(file.betas()).containsExactly(Angle.ofPi(0.1), Angle.ofPi(0.1875));
    assertThat(file.accuracy()).isEqualTo(new Accuracy(1e-6, 200));
    assertThat(file.model()).isEqualTo(new ScanModel(0, 1, false, 0));
  }

  @Test
  void anglesMayBeWrittenAsInAPaper() throws IOException {
    String written =
        SAMPLE
            .replace("0.025pi", "π/40")
            .replace("0.475pi", "19*pi/40")
            .replace("\"0.1875pi\"", "'3\\pi/16'")
            .replace("18deg", "18 degrees");
    assertThat(read(written, UTF_8)).isEqualTo(read(SAMPLE, UTF_8));
  }

  @Test
  void theToleranceMayBeLeftToTheScan() throws IOException {
    ScanFile file = read(SAMPLE.replace("1e-6", "\"auto\"\nresolution = \"1.8deg\""), UTF_8);
    assertThat(file.accuracy().adaptive()).isTrue();
    assertThat(file.resolution()).contains(Angle.ofPi(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void theEditorMakesNoDifference(String encoding) throws IOException {
    ScanFile plain = read(SAMPLE, UTF_8);
    Charset charset = Charset.forName(encoding);
    assertThat(read("\uFEFF" + SAMPLE.replace("\n", "\r\n"), charset)).isEqualTo(plain);
    if (!encoding.contains("32")) {
      assertThat(read(SAMPLE.replace('\n', '\r').replace(' ', '\u00A0'), charset)).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          tolerance    | tolerence    | line 5: | did you mean tolerance?
          tolerance    | bond_dim     | line 5: | did you mean bond-dim?
          tolerance    | xyz          | line 5: | the keys here are alpha, beta
          steps        | step         | line 1: | did you mean steps?
          , steps = 10 | ``           | line 1: | from, to and steps
          1e-6         | 0,001        | line 5: | write 0.001
          1e-6         | .001         | line 5: | both sides
          1e-6         | -1           | line 5: | above zero
          1e-6         | "fine"       | line 5: | "auto"
          1e-6         | auto         | line 5: | "auto"
          tolerance    | resolution   | line 5: | needs its unit
          tolerance = 1e-6 | resolution = "0pi" | line 5: | resolution
          1e-6         | nan          | line 5: | finite
          "18deg"      | "0,1pi"      | line 2: | write 0.1pi
          "18deg"      | 0.1          | line 2: | 0.1pi, 0.1deg or 0.1rad
          "18deg"      | "0.1"        | line 2: | needs its unit
          "18deg"      | 0.1pi        | line 2: | "0.1pi"
          "18deg"      | 3*pi/16      | line 2: | "3*pi/16"
          "18deg"      | -pi/8        | line 2: | "-pi/8"
          "18deg"      | 18 degrees   | line 2: | "18 degrees"
          "18deg"      | "\\pi/8"     | line 2: | write '\\pi/8'
          "18deg"      | "pi/0"       | line 2: | divides by zero
          "18deg"      | “18deg”      | line 2: | straight quotes
          "1/2"        | 1/2          | line 4: | "1/2"
          "1/2"        | 0.5          | line 4: | like 1/2
          48           | 50           | line 3: | 48 and 51
          24, 48, 72   | ``           | line 3: | at least one
          rungs        | #            | no key rungs | rungs = [24, 48, 72]
          tolerance    | format       | line 5: | reads format 1
          steps = 10   | steps = 2000000000 | tasks | at most a million
          """)
  void aFaultGetsItsLineAndASuggestion(String right, String wrong, String place, String hint) {
    assertThatThrownBy(() -> read(SAMPLE.replace(right, wrong), UTF_8))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll(place, hint);
  }

  @Test
  void anItemOfALongListGetsItsOwnLine() {
    assertThatThrownBy(() -> read(SAMPLE.replace(" \"18deg\"", "\n  # next\n  18,\n"), UTF_8))
        .hasMessageContaining("line 4:");
  }

  private ScanFile read(String text, Charset charset) throws IOException {
    return ScanFile.read(Files.write(directory.resolve("scan.toml"), text.getBytes(charset)));
  }
}
