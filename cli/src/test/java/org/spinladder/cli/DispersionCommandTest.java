package org.spinladder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.items;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DispersionCommandTest {
  /** A plane wave is exact, so only the eigensolver's residual remains. */
  private static final double EXACT = 1e-8;

  @TempDir Path folder;

  @Test
  void aFlipInTheSaturatedLadderIsAPlaneWave() throws IOException {
    JsonNode result = dispersion("--fraction 1 --j1 0.3 --j2 0.15 --points 5 --json").json();
    assertThat(items(result.get("bands")).map(band -> band.get("parity").asText()))
        .containsExactly("odd", "even");
    assertThat(items(result.at("/bands/0/points")))
        .hasSize(5)
        .allSatisfy(
            point -> {
              double k = Math.PI * point.get("k").doubleValue();
              double exact = 0.3 * (Math.cos(k) - 1) + 0.15 * (Math.cos(2 * k) - 1) - 1;
              assertThat(point.get("energy").doubleValue()).isCloseTo(exact, within(EXACT));
            });
    // The saturation field is J⊥ + J1 + 2 J2 + J1²/(8 J2).
    assertThat(result.get("field").doubleValue()).isCloseTo(1.675, within(1e-6));
    assertThat(Files.readString(folder.resolve("dispersion.svg")).replaceAll("</?tspan[^>]*>", ""))
        .contains("two-particle continuum", "magnon, Sz = −1, odd", "h = 1.6750");
  }

  /** To second order it is J⊥ + J1 cos k + J1² (3 − cos 2k)/4J⊥, and the third is below J1³/J⊥². */
  @Test
  void theTriplonLeadsAndFollowsItsSeries() {
    JsonNode bands = dispersion("--j1 0.05 --momenta 0,0.4,1 --json").json().get("bands");
    assertThat(items(bands).limit(3).map(band -> band.get("sz").doubleValue()))
        .containsExactly(1.0, 0.0, -1.0);
    assertThat(items(bands.at("/0/points")))
        .hasSize(3)
        .allSatisfy(
            point -> {
              double k = Math.PI * point.get("k").doubleValue();
              double series = 1 + 0.05 * Math.cos(k) + 0.0025 * (3 - Math.cos(2 * k)) / 4;
              assertThat(point.get("energy").doubleValue()).isCloseTo(series, within(1.25e-4));
            });
  }

  @Test
  void printsItsTableUnderACapThatIsTooSmall() {
    Invocation run = dispersion("--j1 1 --points 3 --bond-dim 8").exitsWith(1);
    assertThat(run.out()).contains("k/π", "magnon, Sz = +1").containsPattern("converged +NO");
    assertThat(run.err()).isNotBlank();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rungs 8              | only the infinite ladder
          --fraction 3/2         | from 0 to 1
          --periodic             | no ends to join
          --points 1             | from 2 to 1001
          --momenta 3.14         | in units of π
          --points 3 --momenta 1 | not both
          """)
  void refusesInOneSentence(String flags, String sentence) {
    assertThat(dispersion(flags).refusal()).contains(sentence);
  }

  private Invocation dispersion(String flags) {
    return ladder("dispersion --threads 1 " + flags + " --out", folder);
  }
}
