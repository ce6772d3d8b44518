package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ScanCommandTest {
  private static final String POINT =
      """
      alpha = "0.1pi"
      beta = "0.2pi"
      rungs = [4, 6]
      fractions = ["1/2"]
      """;

  @TempDir Path directory;

  @Test
  void aRowIsWhatTheGapCommandGives() throws IOException {
    Path out = directory.resolve("out");
    ladder("scan", file(POINT), "--out", out).exitsWith(0);
    JsonNode gap =
        ladder("gap --fraction 1/2 --rungs 4,6 --alpha 0.1pi --beta 0.2pi --json --out", directory)
            .json();
    List<String> lines = Files.readAllLines(out.resolve("gaps.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    List<String> row = List.of(lines.get(1).split(","));
    assertThat(lines).hasSize(2);
    assertThat(row).startsWith("0.1", "0.2", "1/2").contains(gap.get("verdict").asText());
    for (String key : List.of("gap", "error", "width", "widthError")) {
      // Both are exact to 1e-10, which the fit magnifies.
      assertThat(Double.valueOf(row.get(header.indexOf(key))))
          .isCloseTo(gap.get(key).asDouble(), within(1e-7));
    }
    assertThat(out.resolve("diagram-1-2.svg")).content(UTF_8).contains("unresolved", "α / π");
    assertThat(out.resolve("diagram.csv")).hasSameTextualContentAs(out.resolve("gaps.csv"));
  }

  @Test
  void aPlateauThatOpensWithBetaGetsBothEstimates() throws IOException {
    Path file =
        file(
            """
            alpha = "0.025pi"
            beta = ["0.04pi", "0.18pi"]
            rungs = [12, 16, 20]
            fractions = ["1/2"]
            effective = 1
            resolution = "0.07pi"
            """);
    Path out = directory.resolve("out");
    ladder("scan", file, "--out", out).exitsWith(0);
    List<String> lines = Files.readAllLines(out.resolve("boundaries.csv"));
    assertThat(lines).hasSize(2);
    List<String> row = List.of(lines.get(1).split(","));
    double onset = Double.parseDouble(row.get(7));
    // The BKT point of the XXZ chain at Δ = 1/2 is J2/J1 = 0.2764; rings this short give 3 digits.
    assertThat(onset).isCloseTo(Math.atan(0.2764) / Math.PI, within(1e-3));
    assertThat(Double.parseDouble(row.get(2))).as("the last open point").isGreaterThan(onset);
    ladder("scan --collect", file, "--out", out).exitsWith(0);
    assertThat(out.resolve("boundaries.csv")).content(UTF_8).contains(lines.get(1));
  }

  @Test
  void aDryRunCountsAndWritesNothing() throws IOException {
    Path out = directory.resolve("out");
    JsonNode plan =
        ladder("scan --dry-run --json", file(POINT.replace("4, 6", "24, 48")), "--out", out).json();
    assertThat(plan.get("tasks").asInt()).isEqualTo(14);
    assertThat(plan.get("seconds").asDouble()).isPositive();
    assertThat(out).doesNotExist();
  }

  @Test
  void collectingAnUnfinishedScanSaysWhatIsMissing() throws IOException {
    Invocation run = ladder("scan --collect", file(POINT), "--out", directory).exitsWith(1);
    assertThat(run.err()).contains("10 of 10 tasks are not finished");
    assertThat(directory.resolve("gaps.csv")).content(UTF_8).contains("1/2,,,,,unresolved,false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          effective = 40 | --json                    | order
          delta = 0,5    | --json                    | line 5: 0,5
          delta = 1      | --partition short         | need --executor slurm
          delta = 1      | --executor slurm --memory lots | such as 800M
          """)
  void aRefusalWritesNothing(String line, String flags, String cause) throws IOException {
    Path out = directory.resolve("out");
    assertThat(ladder("scan " + flags, file(POINT + line), "--out", out).refusal()).contains(cause);
    assertThat(out).doesNotExist();
  }

  @Test
  void aScanThatIsKilledResumesToTheSameTable() throws IOException, InterruptedException {
    Path file =
        file(
            POINT
                .replace("\"0.1pi\"", "{ from = \"0.1pi\", to = \"0.4pi\", steps = 30 }")
                .replace("4, 6", "4"));
    Path killed = directory.resolve("killed");
    Path calm = directory.resolve("calm");
    for (int tasks : new int[] {1, 30}) {
      killAfter(tasks, file, killed);
    }
    long kept = tasksIn(killed);
    JsonNode resumed = ladder("scan --json", file, "--out", killed).json();
    assertThat(resumed.get("computed").asLong()).isPositive().isEqualTo(90 - kept);
    ladder("scan", file, "--out", calm).exitsWith(0);
    assertThat(killed.resolve("gaps.csv")).hasSameTextualContentAs(calm.resolve("gaps.csv"));
    assertThat(killed.resolve("damaged")).doesNotExist();
  }

  /** The process is then at no particular point of a task. */
  private static void killAfter(int tasks, Path file, Path out)
      throws IOException, InterruptedException {
    Process scan =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "scan",
                file.toString(),
                "--out",
                out.toString(),
                "--threads",
                "1")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (scan.isAlive() && tasksIn(out) < tasks) {
        Thread.sleep(2);
      }
      assertThat(scan.isAlive()).as("the scan is still running").isTrue();
    } finally {
      scan.destroyForcibly().waitFor();
    }
  }

  private static long tasksIn(Path out) throws IOException {
    if (!Files.isDirectory(out.resolve("tasks"))) {
      return 0;
    }
    try (Stream<Path> files = Files.walk(out.resolve("tasks"))) {
      return files.filter(Files::isRegularFile).count();
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("grid.toml"), text);
  }
}
