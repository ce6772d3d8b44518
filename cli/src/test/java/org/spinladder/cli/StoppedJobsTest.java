package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.spinladder.cli.Invocation.items;
import static org.spinladder.cli.Invocation.ladder;
import static org.spinladder.cli.Invocation.stoppedAt;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs that would take from minutes to hours. Each is stopped when its progress shows a result. */
final class StoppedJobsTest {
  private static final String LONG_ENERGY = "energy --rungs 48 --j2 0.6 --sz 16 --json";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT"})
  void aSignalGetsTheBestEnergySoFar(String signal) throws IOException, InterruptedException {
    assumeFalse(signal.equals("INT") && ignoresCtrlC(), "a job in the background gets no Ctrl-C");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(LONG_ENERGY.split(" ")));
    Process job = new ProcessBuilder(command).directory(folder.toFile()).start();
    try (var progress = job.errorReader(UTF_8)) {
      assertThat(progress.lines().filter(line -> line.contains("target 1e-08")).findFirst())
          .isPresent();
      new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + job.pid()).start().waitFor();
      String out = new String(job.getInputStream().readAllBytes(), UTF_8);
      JsonNode result = stopped(new Invocation(job.waitFor(), out, ""));
      assertThat(result.get("energy").doubleValue()).isNegative();
      assertThat(result.get("error").doubleValue()).isPositive();
      assertThat(folder.resolve("ladder-results/open48_1_1_0.6_energy16/kept/checkpoints"))
          .isNotEmptyDirectory();
    } finally {
      job.destroyForcibly();
    }
  }

  @Test
  void aTimeLimitThatLeavesNoEstimateSaysSo() {
    Invocation run = ladder(LONG_ENERGY + " --time-limit 1e-6 --out", folder);
    assertThat(stopped(run).has("energy")).isFalse();
    assertThat(run.err()).contains("before its first estimate");
  }

  @Test
  void aCurveHasEverySectorAndKeepsThoseThatAreFinished() {
    String curve = "curve --rungs 24 --j2 0.6 --json --out";
    JsonNode first = stopped(stoppedAt("[1-9]\\d* of 25 sectors solved; E", curve, folder));
    assertThat(items(first.get("steps")))
        .hasSize(25)
        .allMatch(step -> step.get("error").isNumber());
    long finished =
        items(first.get("steps")).filter(step -> step.get("converged").asBoolean()).count();
    Invocation again = ladder(curve, folder, "--time-limit", "1e-6");
    JsonNode second = stopped(again);
    assertThat(again.err()).contains("used again (" + finished + " of them)");
    assertThat(second.get("steps")).isEqualTo(first.get("steps"));
  }

  @Test
  void aGapHasEverySizeAndNoVerdict() {
    JsonNode gap =
        stopped(
            stoppedAt(
                "sectors solved; E",
                "gap --fraction 1/3 --rungs 12,18,24 --alpha 0.2pi --beta 0.19pi --tolerance 1e-9 --json --out",
                folder));
    assertThat(gap.get("sizes")).hasSize(3);
    assertThat(gap.get("verdict").textValue()).isEqualTo("unresolved");
    assertThat(folder.resolve("gap.csv")).isNotEmptyFile();
  }

  @Test
  void anOrderHasEverySizeAndNoVerdict() {
    JsonNode order =
        stopped(
            stoppedAt(
                "target 1e-09",
                "order --fraction 1/3 --rungs 12,15,18 --j2 0.6 --tolerance 1e-10 --json --out",
                folder));
    assertThat(items(order.get("sizes")))
        .hasSize(3)
        .allMatch(size -> size.get("error").doubleValue() > 0);
    assertThat(order.get("verdict").textValue()).isEqualTo("unresolved");
  }

  @Test
  void theInfiniteLadderHasAnEnergyAndKeepsItsSteps() {
    JsonNode state =
        stopped(
            stoppedAt(
                "target 1e-12",
                "energy --rungs inf --jperp 0 --tolerance 1e-12 --json --out",
                folder));
    double bethe = 2 * (0.25 - Math.log(2));
    assertThat(state.get("energy").doubleValue())
        .isBetween(bethe, bethe + 3 * state.get("error").doubleValue());
    assertThat(folder.resolve("kept/checkpoints")).isNotEmptyDirectory();
  }

  private static JsonNode stopped(Invocation run) {
    JsonNode result = run.json(1);
    assertThat(result.get("stopped").booleanValue()).isTrue();
    assertThat(result.get("converged").booleanValue()).isFalse();
    return result;
  }

  private static boolean ignoresCtrlC() throws IOException {
    Path status = Path.of("/proc/self/status");
    return Files.exists(status)
        && Files.readAllLines(status).stream()
            .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
  }
}
