package org.spinladder.runner.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.TaskEngine;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;

/** The mock queues nothing: a test runs the jobs itself, when it hears of their array. */
@DisabledOnOs(OS.WINDOWS)
final class SlurmArrayTest {
  private static final String TWELVE_POINTS =
      """
      alpha = { from = "0.05pi", to = "0.1pi", steps = 12 }
      beta = "0.1pi"
      rungs = [2]
      fractions = ["1/2"]
      """;
  private static final TaskEngine EXACT =
      (task, progress) ->
          ExactDiagonalization.withTolerance(1e-9).solve(task.ladder(), Sector.sz(task.sz()));

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private MockSlurm slurm;
  private Path source;
  private Path out;

  @BeforeEach
  void setUp() throws IOException {
    slurm = MockSlurm.in(folder.resolve("bin"));
    source = Files.writeString(folder.resolve("scan.toml"), TWELVE_POINTS);
    out = folder.resolve("out");
  }

  @Test
  void eachPointGetsAJobWithTheSettings() {
    assertFinishes(
        JobSettings.DEFAULTS
            .withPartition("short")
            .withTime("2:00:00")
            .withMemory("4G")
            .withThreads(3)
            .withMaxParallel(5),
        12);
    assertThat(slurm.submitted().get(0))
        .contains(
            "--array=0-11%5 ",
            "--partition=short", "--time=2:00:00", "--mem=4096M", "--cpus-per-task=3");
    assertThat(notes).singleElement().asString().startsWith("Submitted job 4711, an array of 12,");
  }

  @ParameterizedTest
  @CsvSource({
    "11, AssocMaxSubmitJobLimit",
    "7, QOSMaxSubmitJobPerUserLimit",
    "1, AssocGrpSubmitJobsLimit"
  })
  void theArrayFillsWhatTheSubmitLimitLeaves(int room, String limit) {
    slurm.set("room", room + " " + limit);
    assertFinishes(JobSettings.DEFAULTS, room);
    assertThat(notes).singleElement().asString().contains("submit limit");
  }

  @Test
  void aRefusalAfterTheTrialIsMetWithASmallerArray() {
    slurm.set("room-at-last", "4 QOSMaxSubmitJobPerUserLimit");
    assertFinishes(JobSettings.DEFAULTS, 3);
  }

  @Test
  void aFullQueueIsRefusedWithItsLimit() {
    slurm.set("room", "0 AssocMaxSubmitJobLimit");
    assertRefusedBeforeWriting(
        JobSettings.DEFAULTS, "no room for even one job", "AssocMaxSubmitJobLimit");
  }

  @Test
  void theUserMayAskForFewerJobs() {
    assertFinishes(JobSettings.DEFAULTS.withMaxJobs(5), 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"MaxArraySize = 4", "MaxArraySize = 9\nSchedulerParameters = max_array_tasks=4"})
  void theArrayFitsTheLargestThatTheClusterAllows(String config) {
    slurm.set("config", config);
    assertFinishes(JobSettings.DEFAULTS, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Requested node configuration is not available",
        "Required node not available (down, drained or reserved)"
      })
  void drainedNodesAreNoReasonToRefuse(String trial) {
    slurm.set("trial-fails", "allocation failure: " + trial);
    assertFinishes(JobSettings.DEFAULTS.withThreads(16).withMemory("2000M"), 12);
  }

  @ParameterizedTest
  @CsvSource({"17, 100M, 17 threads and 100 MB", "1, 8G, 1 thread and 8192 MB", "8, 4G, 8 threads"})
  void aJobThatFitsNoNodeIsRefused(int threads, String memory, String words) {
    slurm.set("trial-fails", "allocation failure: Requested node configuration is not available");
    JobSettings settings = JobSettings.DEFAULTS.withThreads(threads).withMemory(memory);
    assertRefusedBeforeWriting(settings, "No node is large enough", words);
  }

  @Test
  void anUnknownPartitionIsRefused() {
    slurm.set("trial-fails", "allocation failure: Invalid partition name specified");
    assertRefusedBeforeWriting(JobSettings.DEFAULTS, "Invalid partition name");
  }

  @Test
  void aSubmissionThatFailsIsRefusedInSlurmsWords() {
    slurm.set("submit-fails", "sbatch: error: Batch job submission failed: Invalid account");
    assertThatThrownBy(() -> run(JobSettings.DEFAULTS, note -> {}))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("Invalid account");
  }

  /** The mock waits until its words have been heard, and stays queued until its id has been. */
  @Test
  void whatSlurmSaysIsPassedOnWhileItWaits() {
    slurm.set("busy", "");
    slurm.set("queue", "PENDING ReqNodeNotAvail, UnavailableNodes:n1");
    slurm.set("queue-fails", "slurm_load_jobs error: Socket timed out on send/recv operation");
    Scan.Tally tally =
        run(
            JobSettings.DEFAULTS.withMaxJobs(1),
            note -> {
              if (note.contains("sleeping and retrying")) {
                slurm.clear("busy");
              } else if (note.contains("is waiting")) {
                runJobs();
                slurm.clear("queue");
              }
            });
    assertThat(tally.failures()).isEmpty();
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("temporarily unable to accept job"),
            note -> assertThat(note).contains("Submitted job 4711"),
            note -> assertThat(note).contains("Socket timed out", "asked again"),
            note -> assertThat(note).contains("4711 is waiting: ReqNodeNotAvail"));
  }

  @Test
  void jobsThatEndWithoutTheirResultsAreNamedAndNotSubmittedAgain() {
    slurm.set("queue-fails", "slurm_load_jobs error: Invalid job id specified");
    Scan.Tally tally = run(JobSettings.DEFAULTS, note -> {});
    assertThat(tally.computed()).isZero();
    assertThat(tally.failures())
        .singleElement()
        .asString()
        .contains("did not finish", out + "/slurm/");
    assertThat(slurm.submitted()).hasSize(1);
  }

  /** Neither wait would ever end by itself. The mock has no scancel, so calling it would fail. */
  @ParameterizedTest
  @CsvSource({"busy, sleeping and retrying, 0", "queue, is waiting, 1"})
  void anInterruptEndsTheWait(String setting, String cue, int arrays) {
    slurm.set(setting, "PENDING Priority");
    Consumer<String> interrupts =
        note -> {
          if (note.contains(cue)) {
            Thread.currentThread().interrupt();
          }
        };
    assertThatThrownBy(() -> run(JobSettings.DEFAULTS, interrupts))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(slurm.submitted()).hasSize(arrays);
  }

  @Test
  void aMachineWithoutSlurmIsRefused() {
    slurm.clear("scontrol");
    assertRefusedBeforeWriting(JobSettings.DEFAULTS, "needs its scontrol");
  }

  private void assertFinishes(JobSettings settings, int jobs) {
    int tasks = open().pending().size();
    Scan.Tally tally =
        run(
            settings,
            note -> {
              if (note.startsWith("Submitted")) {
                runJobs();
              }
            });
    assertThat(tally).isEqualTo(new Scan.Tally(tasks, List.of()));
    assertThat(slurm.submitted())
        .singleElement()
        .extracting(SlurmArrayTest::jobsOf)
        .isEqualTo(jobs);
  }

  private void assertRefusedBeforeWriting(JobSettings settings, String... words) {
    assertThatThrownBy(() -> run(settings, note -> {}))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll(words);
    assertThat(out).doesNotExist();
  }

  private Scan.Tally run(JobSettings settings, Consumer<String> listener) {
    Consumer<String> recorded = notes::add;
    return new SlurmArray(settings, slurm.clients())
        .run(open(), source, out, 1, Progress.SILENT, recorded.andThen(listener));
  }

  private Scan open() {
    return Scan.open(ScanFile.read(source), out);
  }

  /** Solves the share that the submitted script gives to each index. */
  private void runJobs() {
    String flags = slurm.submitted().get(0);
    String script = read(flags.substring(flags.lastIndexOf(" /") + 1));
    for (int index = 0; index < jobsOf(flags); index++) {
      List<String> words =
          MockSlurm.argumentsOfJava(script, Map.of("SLURM_ARRAY_TASK_ID", "" + index));
      List<String> job = words.subList(words.indexOf(SlurmJob.class.getName()) + 1, words.size());
      Scan.openShare(
              ScanFile.read(Path.of(job.get(0))),
              Path.of(job.get(1)),
              Integer.parseInt(job.get(4)),
              Integer.parseInt(job.get(5)))
          .run(new GapSolver(EXACT, 1, Progress.SILENT), note -> {});
    }
  }

  private static int jobsOf(String flags) {
    return Integer.parseInt(flags.replaceFirst("--array=0-(\\d+).*", "$1")) + 1;
  }

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
