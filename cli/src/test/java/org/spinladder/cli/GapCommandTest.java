package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class GapCommandTest {
  @TempDir Path out;

  @Test
  void theFullyFrustratedLadderHasItsExactPlateau() throws IOException {
    // At jcross = j1 = J, triplets on every other rung hold from h = jperp to jperp + 2J. An open
    // ladder of even length takes one more at its end, at jperp + J, which halves the gap.
    JsonNode result =
        ladder("gap --fraction 1/2 --rungs 6,8,10 --j1 0.3 --jcross 0.3 --json --out", out).json();
    assertThat(result.get("sizes").findValuesAsText("rungs")).containsExactly("6", "8", "10");
    assertThat(result.get("gap").asDouble()).isCloseTo(0.3, within(1e-6));
    assertThat(result.get("width").asDouble()).isCloseTo(0.6, within(1e-6));
    assertThat(result.get("verdict").asText()).isEqualTo("open");
    assertThat(Files.readAllLines(out.resolve("gap.csv"))).hasSize(5);
    assertThat(out.resolve("gap.svg")).content(UTF_8).contains("second difference");
  }

  @Test
  void decoupledRungsHaveTwiceTheirSpinGapAtZeroMagnetization() {
    JsonNode result = ladder("gap --fraction 0 --rungs 3,4,5 --j1 0 --json --out", out).json();
    assertThat(result.get("width").asDouble()).isCloseTo(2, within(1e-6));
    assertThat(result.get("spinGap").asDouble()).isCloseTo(1, within(1e-6));
    assertThat(ladder("gap --fraction 0 --rungs 3,4,5 --j1 0 --unit K --out", out).text())
        .contains("twice the spin gap")
        .containsPattern("spin gap +1\\.000000 ± \\S+ K");
  }

  @Test
  void decoupledRungsJumpOverHalfSaturation() {
    JsonNode result = ladder("gap --fraction 1/2 --rungs 6,8,10 --j1 0 --json --out", out).json();
    assertThat(result.get("verdict").asText()).isEqualTo("closed");
    assertThat(result.get("width").asDouble()).isZero();
  }

  @Test
  void twoXxzChainsHaveNoPlateauThoughTheirFlipsComeInPairs() {
    String line = "gap --fraction 2/3 --rungs 9,18,27 --j1 0 --j2 0.1 --effective 1 --json";
    JsonNode result = ladder(line + " --tolerance 1e-4 --out", out).json();
    assertThat(result.get("verdict").asText()).isNotEqualTo("open");
    assertThat(result.get("width").asDouble())
        .isCloseTo(0, within(result.get("widthError").asDouble()));
  }

  @Test
  void theUnfrustratedChainHasNoPlateau() {
    assertThat(
            ladder("gap --fraction 1/2 --rungs 6,10,14 --j1 0.1 --effective 1 --out", out).text())
        .containsPattern("verdict +(closed|unresolved)")
        .contains("effective chain of order 1");
  }

  @Test
  void aCapThatIsTooLowIsMarked() {
    Invocation run = ladder("gap --fraction 1/2 --rungs 6 --bond-dim 2 --json --out", out);
    assertThat(run.json(1).get("converged").asBoolean()).isFalse();
    assertThat(run.json(1).get("reason").asText()).contains("not converged");
    assertThat(run.err()).contains("not reached at N = 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --fraction 1/3 --rungs 24,50,72 | 48 and 51
          --fraction 1/3 --rungs 2        | nearest is 3
          --fraction 0.5 --rungs 8        | like 1/2
          --fraction 1/0 --rungs 8        | below 1
          --fraction 1/2 --rungs 8,8      | twice
          --fraction 1/2 --rungs 0,8      | not 0
          --fraction 1/2 --rungs 6,48 --method ed | VMPS
          """)
  void badInputIsRefusedAndNothingIsWritten(String flags, String cause) {
    assertThat(ladder("gap " + flags + " --out", out).refusal()).contains(cause);
    assertThat(out).isEmptyDirectory();
  }
}
