package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.scan.Scan;

/**
 * Runs the pending tasks of a scan as a Slurm job array, and waits for it. Each job is this program
 * on a share of the scan, so one that is requeued resumes like any other run.
 */
record SlurmArray(SlurmOptions cluster, RunOptions run, Path source, Path out) {
  private static final Pattern ARRAY_SIZE = Pattern.compile("MaxArraySize\\s*=\\s*(\\d+)");
  private static final Pattern ARRAY_TASKS = Pattern.compile("max_array_tasks=(\\d+)");

  /** Whatever the cluster allows, more jobs than this only burden its scheduler. */
  private static final int MOST_JOBS = 10_000;

  /** The rest of a job's memory is left to the JVM itself. */
  private static final double HEAP_SHARE = 0.7;

  private static final int POLL_SECONDS = 10;

  /** Submits again for the boundary searches, which are known only when the grid is done. */
  Scan.Tally run(Scan scan, Progress progress, Consumer<String> notes) {
    int shares = largestArray();
    int before = scan.finished();
    List<String> failures = List.of();
    while (failures.isEmpty() && !scan.pending().isEmpty()) {
      failures = submit(scan, shares, progress, notes);
    }
    scan.claim(notes);
    return new Scan.Tally(scan.finished() - before, failures);
  }

  /** Runs one array to its end, and gives a sentence if that left some of its tasks undone. */
  private List<String> submit(Scan scan, int shares, Progress progress, Consumer<String> notes) {
    List<Integer> due = scan.pendingShares(shares);
    Set<Task> tasks = Set.copyOf(scan.pending());
    List<String> flags = new ArrayList<>(cluster.forSbatch(due));
    flags.addAll(List.of("--job-name=ladder-scan", "--requeue", "--cpus-per-task=" + threads()));
    // So that a partition or limit that the cluster refuses leaves nothing behind.
    ask(
        Stream.of(List.of("sbatch", "--test-only"), flags, List.of("--wrap=true"))
            .flatMap(List::stream)
            .toList());
    scan.claim(notes);
    scan.damaged()
        .forEach(
            file -> notes.accept(file + " is damaged: a job will set it aside and make it again."));
    String folder =
        "slurm/"
            + Instant.now().getEpochSecond()
            + "-"
            + UUID.randomUUID().toString().substring(0, 8);
    Path script =
        scan.write(
            folder + "/job.sh",
            script(scan.write(folder + "/scan.toml", sourceBytes()), shares).getBytes(UTF_8));
    Path logs = out.resolve(folder).toAbsolutePath();
    flags.addAll(List.of("--wait", "--output=%A_%a.log", "--open-mode=append", "--chdir=" + logs));
    Process sbatch =
        start(
            Stream.of(List.of("sbatch"), flags, List.of(script.toAbsolutePath().toString()))
                .flatMap(List::stream)
                .toList());
    notes.accept(
        "Submitting %s jobs, with their logs in %s. They go on if this command is stopped."
            .formatted(due.size(), logs));
    watch(sbatch, scan, progress);
    String said = output(sbatch);
    scan.refresh();
    boolean whole = sbatch.exitValue() == 0 && scan.pending().stream().noneMatch(tasks::contains);
    return whole || scan.pending().isEmpty()
        ? List.of()
        : List.of(
            "Some jobs did not finish (sbatch said: %s): see their logs in %s."
                .formatted(oneLine(said), logs));
  }

  private static void watch(Process sbatch, Scan scan, Progress progress) {
    long start = System.nanoTime();
    int before = scan.finished();
    while (!endsSoon(sbatch)) {
      scan.refresh();
      int done = scan.finished();
      int left = scan.pending().size();
      double pace = (System.nanoTime() - start) * 1e-9 / Math.max(1, done - before);
      progress.report(
          (double) done / (done + left),
          done
              + " of "
              + (done + left)
              + " tasks"
              + (done > before ? ", about " + Scan.duration(pace * left) + " left" : ""));
    }
  }

  private String script(Path snapshot, int shares) {
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    String command =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                cluster
                    .megabytes()
                    .map(size -> "-Xmx" + Math.round(HEAP_SHARE * size) + "m")
                    .orElse("-XX:MaxRAMPercentage=70"),
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                Main.class.getName(),
                "scan",
                snapshot.toAbsolutePath(),
                "--out",
                out.toAbsolutePath(),
                "--threads",
                threads(),
                "--seed",
                run.seed)
            .map(word -> "'" + word.toString().replace("'", "'\\''") + "'")
            .collect(joining(" "));
    return "#!/bin/sh\nexec " + command + " --share \"$SLURM_ARRAY_TASK_ID/" + shares + "\"\n";
  }

  /** The cores of the machine that submits say nothing of what a job should take. */
  private int threads() {
    return run.command.commandLine().getParseResult().hasMatchedOption("--threads")
        ? run.threads()
        : 1;
  }

  private byte[] sourceBytes() {
    try {
      return Files.readAllBytes(source);
    } catch (IOException e) {
      throw new RefusedException("The scan file " + source + " can no longer be read.");
    }
  }

  private static int largestArray() {
    String config = ask(List.of("scontrol", "show", "config"));
    int largest =
        Stream.of(ARRAY_SIZE, ARRAY_TASKS)
            .flatMap(limit -> limit.matcher(config).results())
            .map(found -> Integer.valueOf(found.group(1)))
            .reduce(MOST_JOBS, Math::min);
    if (largest == 0) {
      throw new RefusedException("This cluster allows no job arrays: its MaxArraySize is 0.");
    }
    return largest;
  }

  private static String ask(List<String> command) {
    Process process = start(command);
    String answer = output(process);
    if (process.onExit().join().exitValue() != 0) {
      throw new RefusedException(
          "Slurm's %s failed (%s).".formatted(command.get(0), oneLine(answer)));
    }
    return answer;
  }

  private static Process start(List<String> command) {
    try {
      return new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new RefusedException(
          "--executor slurm needs Slurm's "
              + command.get(0)
              + ", which could not be started here.");
    }
  }

  private static String output(Process process) {
    try (var stream = process.getInputStream()) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Slurm's answer could not be read.", e);
    }
  }

  private static boolean endsSoon(Process process) {
    try {
      return process.waitFor(POLL_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The wait for Slurm was interrupted.");
    }
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
