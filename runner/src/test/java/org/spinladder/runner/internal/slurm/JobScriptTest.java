package org.spinladder.runner.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
final class JobScriptTest {
  private static final Path AWKWARD = Path.of("/tmp/it's $(a) `b` \"c\" %s\n*");
  private static final Shares ONE = new Shares(1, List.of(0));

  @Test
  void pathsStayText() {
    assertThat(run(3, ONE, Map.of()))
        .endsWith(
            SlurmJob.class.getName(),
            AWKWARD + "/scan.toml",
            AWKWARD.toString(),
            "3",
            "-7",
            "0",
            "1");
  }

  /** As a list of indices, these shares would take over 20,000 characters. */
  @Test
  void scatteredSharesAreOneRangeOfIndices() {
    Shares odd = new Shares(10_000, IntStream.range(0, 5000).mapToObj(i -> 2 * i + 1).toList());
    assertThat(JobSettings.DEFAULTS.forSbatch(odd.jobs())).contains("--array=0-4999");
    assertThat(run(1, odd, Map.of("SLURM_ARRAY_TASK_ID", "4321"))).endsWith("8643", "10000");
  }

  /** Native memory may take as much again as the heap, and Java itself needs over 100 MB. */
  @ParameterizedTest
  @CsvSource({
    "1, SLURM_MEM_PER_NODE, 500, 500",
    "8, SLURM_MEM_PER_NODE, 4096, 4096",
    "1, SLURM_MEM_PER_CPU, 2000, 2000",
    "4, SLURM_MEM_PER_CPU, 2000, 8000"
  })
  void heapAndNativeMemoryFitTheAllocation(int threads, String name, String value, int allocation) {
    String flag = run(threads, ONE, Map.of(name, value)).get(0);
    assertThat(flag).matches("-Xmx\\d+m");
    int heap = Integer.parseInt(flag.replaceAll("\\D", ""));
    assertThat(2 * heap).isBetween(allocation / 2, allocation - 100);
  }

  @ParameterizedTest
  @CsvSource({"''", "0"})
  void withoutAnAllocationAJobTakesLessThanHalfOfTheMachine(String memory) {
    String wholeNode =
        run(1, ONE, Map.of("SLURM_MEM_PER_NODE", memory, "SLURM_CPUS_ON_NODE", "4096")).get(0);
    String oneCore = run(1, ONE, Map.of("SLURM_MEM_PER_NODE", memory)).get(0);
    assertThat(percentOf(wholeNode)).isBetween(30.0, 45.0);
    assertThat(percentOf(oneCore))
        .isPositive()
        .isLessThanOrEqualTo(percentOf(wholeNode) / Runtime.getRuntime().availableProcessors());
  }

  private static double percentOf(String flag) {
    return Double.parseDouble(flag.replace("-XX:MaxRAMPercentage=", ""));
  }

  private static List<String> run(int threads, Shares shares, Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.putIfAbsent("SLURM_ARRAY_TASK_ID", "0");
    JobScript script = new JobScript(AWKWARD.resolve("scan.toml"), AWKWARD, threads, -7, shares);
    return MockSlurm.argumentsOfJava(script.text(), environment);
  }
}
