package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.items;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class InfiniteCurveCommandTest {
  /** Product states are exact, so only the eigensolvers' residuals remain. */
  private static final double EXACT = 1e-8;

  @TempDir Path folder;

  /** With J× = J1 the rungs are an Ising chain of singlets and triplets that repel by J1. */
  @Test
  void findsTheExactPlateauAndJumpsOfEqualDiagonals() {
    JsonNode curve = curve("--j1 0.25 --jcross 0.25 --grid 6 --json").json();
    assertThat(curve.get("plateaux")).hasSize(1);
    assertThat(curve.at("/plateaux/0/fraction").asText()).isEqualTo("1/2");
    assertThat(curve.at("/plateaux/0/from").doubleValue()).isCloseTo(1, within(EXACT));
    assertThat(curve.at("/plateaux/0/to").doubleValue()).isCloseTo(1.5, within(EXACT));
    assertThat(items(curve.get("jumps")).map(jump -> jump.get("to").doubleValue()))
        .containsExactly(0.5, 1.0);
    assertThat(items(curve.get("points")).map(point -> point.get("magnetization").doubleValue()))
        .containsExactly(0.0, 0.0, 0.5, 0.5, 1.0);
    assertThat(folder.resolve("curve.svg")).content(UTF_8).contains("infinite ladder", ">1/2<");
  }

  /** At g = 2, 1 K is 0.74436 T. */
  @Test
  void isolatedRungsJumpAtTheirCouplingInTesla() {
    assertThat(curve("--jperp 10 --j1 0 --grid 6 --unit K").text())
        .contains("M/N = 0.000 to 1.000 at B = 7.4436", "jumped over");
    assertThat(folder.resolve("curve.csv")).content(UTF_8).contains("fieldUnit", ",T,2.0");
  }

  @Test
  void saysWhichEnergiesDidNotConverge() {
    Invocation run = curve("--jperp 0 --delta 0 --grid 6 --bond-dim 4 --json");
    assertThat(run.json(1).get("converged").booleanValue()).isFalse();
    assertThat(run.err()).contains("1/2", "did not converge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rungs inf --grid 8       | multiple of 6
          --rungs inf --grid 66      | from 6 to 60
          --rungs inf --periodic     | no ends to join
          --rungs inf --tolerance -1 | tolerance must be
          --rungs 4 --grid 12        | --grid needs --rungs inf
          """)
  void refusesInOneSentence(String flags, String sentence) {
    assertThat(ladder("curve " + flags + " --out", folder).refusal()).contains(sentence);
  }

  private Invocation curve(String flags) {
    return ladder("curve --rungs inf --threads 1 " + flags + " --out", folder);
  }
}
