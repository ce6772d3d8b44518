package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class InfiniteScanTest {
  /** The first order is an XXZ chain, which is gapless at β = 0 and dimerized near J2 = J1/2. */
  private static final String SCAN =
      """
      alpha = "0.05pi"
      beta = ["0pi", "0.15pi"]
      rungs = "inf"
      fractions = ["1/2"]
      effective = 1
      bond-dim = 27
      """;

  @TempDir Path folder;

  @Test
  void itHasThePlateauxOfTheGapCommandAndResumes() throws IOException {
    Path file = Files.writeString(folder.resolve("scan.toml"), SCAN);
    Path out = folder.resolve("out");
    assertThat(ladder("scan --dry-run --json", file, "--out", out).json().get("tasks").intValue())
        .isEqualTo(2);
    assertThat(ladder("scan --json", file, "--out", out).json().get("computed").intValue())
        .isEqualTo(2);
    List<String[]> rows =
        Files.readAllLines(out.resolve("gaps.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(rows).extracting(row -> row[7]).containsExactly("closed", "open");

    JsonNode gap =
        ladder(
                "gap --fraction 1/2 --alpha 0.05pi --beta 0.15pi --effective 1 --json --out",
                folder.resolve("gap"))
            .json();
    double errors = Double.parseDouble(rows.get(1)[6]) + gap.get("widthError").doubleValue();
    assertThat(Double.parseDouble(rows.get(1)[5]))
        .isCloseTo(gap.get("width").doubleValue(), within(errors));
    assertThat(Files.readAllLines(out.resolve("edges.csv"))).hasSize(3);

    String table = Files.readString(out.resolve("gaps.csv"));
    assertThat(ladder("scan --json", file, "--out", out).json().get("computed").intValue())
        .isZero();
    assertThat(out.resolve("gaps.csv")).hasContent(table);
  }

  @Test
  void aGridGetsTracedOutlinesAndFiguresInThreeFormats() throws IOException {
    String grid =
        SCAN.replace("\"0.05pi\"", "[\"0.02pi\", \"0.04pi\"]")
            .replace("\"0pi\"", "\"0pi\", \"0.04pi\"");
    Path file = Files.writeString(folder.resolve("scan.toml"), grid + "resolution = \"0.05pi\"\n");
    Path out = folder.resolve("out");
    ladder("scan --json", file, "--out", out).json();
    // Level crossings put the onset of the first-order chain at J2/J1 = 0.2764, or β = 0.0858π.
    assertThat(Files.readAllLines(out.resolve("outlines.csv")))
        .filteredOn(line -> line.endsWith("level spectroscopy"))
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(Double.parseDouble(line.split(",", -1)[4]))
                    .isCloseTo(0.0858, within(1e-4)));
    assertThat(out.resolve("diagram.svg")).content(UTF_8).contains(">1/2</text>", "fill-rule");
    for (String name :
        List.of("diagram", "diagram-1-2", "widths-1-2", "points-1-2", "cuts/fields-alpha0.02pi")) {
      assertThat(out.resolve(name + ".pdf")).content(ISO_8859_1).startsWith("%PDF-");
      assertThat(out.resolve(name + ".png")).isNotEmptyFile();
      assertThat(out.resolve(name + ".csv")).content(UTF_8).startsWith("alpha,beta,fraction,");
    }
  }

  @Test
  void anUnresolvedPlateauIsSolvedAgainUnderAHigherCap() throws IOException {
    Path file = folder.resolve("scan.toml");
    Path out = folder.resolve("out");
    String gapless = SCAN.replace(", \"0.15pi\"", "");
    Files.writeString(file, gapless.replace("27", "2"));
    assertThat(ladder("scan --json", file, "--out", out).json(1).get("unresolved").intValue())
        .isOne();
    Files.writeString(file, gapless);
    assertThat(ladder("scan --json", file, "--out", out).json().get("closed").intValue()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "inf"   | ["inf", 24]                  | line 3: rungs takes either
          "1/2"   | "1/65"                       | line 4:
          = 27    | = 27; periodic = true        | line 7: periodic cannot go with
          """)
  void whatNeedsAFiniteLadderIsRefusedWithItsLine(String text, String wrong, String cause)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("scan.toml"), SCAN.replace(text, wrong.replace("; ", "\n")));
    assertThat(ladder("scan", file, "--out", folder.resolve("out")).refusal()).contains(cause);
  }
}
