package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.items;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CurveCommandTest {
  @TempDir Path folder;

  @Test
  void printsATableAndWritesCsvAndSvg() throws IOException {
    Path out = folder.resolve("a plaquette");
    assertThat(ladder("curve --rungs 2 --out", out).text())
        .containsPattern("1 +0\\.5000 +-1\\.0+ +\\S+ +ed +1\\.000000 +2\\.000000")
        .contains(out.resolve("curve.csv").toString());
    assertThat(Files.readAllLines(out.resolve("curve.csv"))).hasSize(4);
    assertThat(out.resolve("curve.svg")).content(UTF_8).contains("<svg", "open N = 2");
  }

  @Test
  void thePlainLadderHasNoPlateau() {
    JsonNode curve = curve("--rungs 8");
    assertThat(items(curve.get("steps")).map(step -> step.get("sz").intValue()))
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(curve.at("/steps/0/energy").doubleValue())
        .isCloseTo(-8.915471123556, within(1e-10)); // SciPy
    assertThat(items(curve.get("plateaux"))).isEmpty();
  }

  @Test
  void theFullyFrustratedRingJumpsToOneHalfAndOn() {
    // With jcross = j1, triplets do not move, and repel their neighbours by j1.
    JsonNode curve = curve("--rungs 8 --j1 0.25 --jcross 0.25 --periodic");
    assertThat(curve.get("plateaux")).hasSize(1);
    assertThat(curve.at("/plateaux/0/fraction").asText()).isEqualTo("1/2");
    assertThat(curve.at("/plateaux/0/from").doubleValue()).isCloseTo(1, within(1e-10));
    assertThat(curve.at("/plateaux/0/to").doubleValue()).isCloseTo(1.5, within(1e-10));
    assertThat(items(curve.get("jumps")).map(jump -> jump.get("toSz").intValue()))
        .containsExactly(4, 8);
  }

  @Test
  void theEffectiveChainOfMajumdarGhoshLegsIsDimerizedAtOneHalf() {
    JsonNode curve = curve("--rungs 12 --j1 0.1 --j2 0.05 --periodic --effective 1");
    // Per rung: −1/4 from the rung, the constant (J1 + J2)/8, and −5 J1/16 from the dimers.
    assertThat(curve.at("/steps/6/energy").doubleValue())
        .isCloseTo(12 * (-0.25 + 0.15 / 8 - 0.5 / 16), within(1e-10));
  }

  @Test
  void couplingsInKelvinGiveFieldsInTeslaEverywhere() throws IOException {
    // The ring above times 8 K: its plateau spans 8 K to 12 K. CODATA has μ_B/k_B to 11 digits.
    String flags = "--rungs 8 --jperp 8 --j1 2 --jcross 2 --periodic --unit K --g 2.2";
    double tesla = 1 / (2.2 * 0.67171381472);
    JsonNode curve = curve(flags);
    for (String field :
        List.of("/onsetField", "/plateaux/0/from", "/jumps/0/field", "/steps/4/from")) {
      assertThat(curve.at(field).doubleValue()).as(field).isCloseTo(8 * tesla, within(1e-8));
    }
    assertThat(curve.get("saturationField").doubleValue()).isCloseTo(12 * tesla, within(1e-8));
    assertThat(curve.at("/steps/0/energy").doubleValue()).isCloseTo(-48, within(1e-8));
    assertThat(curve.at("/units/field").asText()).isEqualTo("T");
    assertThat(Files.readAllLines(folder.resolve("curve.csv")).get(5))
        .contains(",5.41356088", ",8.12034133")
        .endsWith(",1/2,K,T,2.2");
    assertThat(folder.resolve("curve.svg")).content(UTF_8).contains("field B (T)");
    assertThat(ladder("curve " + flags + " --out", folder).text())
        .contains("energy (K)", "B from (T)", "B = 5.413561 to 8.120341 T", "g = 2.2");
  }

  @Test
  void aRungOfOneMillielectronvoltClosesItsGapAtEightPointSixTesla() {
    assertThat(curve("--rungs 1 --unit meV").get("onsetField").doubleValue())
        .isCloseTo(1 / (2 * 5.7883817982e-2), within(1e-8));
  }

  @Test
  void anInaccurateCurveIsStillWrittenButMarked() {
    Invocation run = ladder("curve --rungs 6 --bond-dim 3 --out", folder).exitsWith(1);
    assertThat(run.out()).contains("not converged", "(unresolved");
    assertThat(run.err()).contains("The tolerance was not reached");
    assertThat(folder.resolve("curve.csv")).isNotEmptyFile();
  }

  private JsonNode curve(String flags) {
    return ladder("curve --json " + flags + " --out", folder).json();
  }
}
