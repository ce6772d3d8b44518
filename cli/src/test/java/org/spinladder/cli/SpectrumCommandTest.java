package org.spinladder.cli;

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

final class SpectrumCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', 12",
    "--effective 1, 6",
    "--parity even --momentum 2, 1",
    "--effective 2 --momentum 2, 1"
  })
  void oneFlippedSpinGivesABandForEachParity(String flags, int count) throws IOException {
    JsonNode states =
        ladder(
                "spectrum --json --rungs 6 --j1 0.2 --j2 0.1 --periodic --sz 5 " + flags + " --out",
                folder)
            .json()
            .get("states");
    assertThat(states).hasSize(count);
    for (JsonNode state : states) {
      double k = 2 * Math.PI * state.get("momentum").intValue() / 6;
      double even = 6 * (1 + 2 * 0.3) / 4 + 0.2 * Math.cos(k) + 0.1 * Math.cos(2 * k) - 0.3;
      double expected = state.get("parity").asText().equals("even") ? even : even - 1;
      assertThat(state.get("energy").doubleValue())
          .isCloseTo(expected, within(1e-10)); // ED's default tolerance
    }
    assertThat(Files.readAllLines(folder.resolve("spectrum.csv"))).hasSize(count + 1);
    assertThat(Files.readString(folder.resolve("spectrum.svg"))).contains("momentum");
  }

  @Test
  void anOpenLadderIsListedByParity() {
    assertThat(ladder("spectrum --rungs 2 --levels 1 --out", folder).text())
        .containsPattern("-2\\.0+ +\\S+ +- +even")
        .containsPattern("-1\\.0+ +\\S+ +- +odd");
  }
}
