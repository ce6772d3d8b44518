package org.spinladder.cli.options;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.runner.JobOutcome;
import org.spinladder.runner.Runner;
import org.spinladder.runner.ScanReport;
import org.spinladder.runner.Slurm;
import picocli.CommandLine.Option;

/** The flags that send a scan to a cluster. */
public final class SlurmOptions {
  private static final Pattern SHARE = Pattern.compile("(\\d{1,9})/([1-9]\\d{0,8})");

  /** Where the tasks run. */
  enum Executor {
    LOCAL,
    SLURM
  }

  @Option(
      names = "--executor",
      paramLabel = "e",
      order = 50,
      description =
          "local (default: threads) or slurm (a job array; --threads is then for each job, and 1 by default).")
  Executor executor = Executor.LOCAL;

  @Option(
      names = "--partition",
      paramLabel = "name",
      order = 51,
      description = "Slurm's partition.")
  @Nullable String partition;

  @Option(
      names = "--time",
      paramLabel = "t",
      order = 52,
      description = "Slurm's time limit for each job, such as 2:00:00.")
  @Nullable String time;

  @Option(
      names = "--memory",
      paramLabel = "size",
      order = 53,
      description = "Memory for each job, such as 800M or 4G.")
  @Nullable String memory;

  @Option(
      names = "--max-parallel",
      paramLabel = "n",
      order = 54,
      description = "The most jobs that run at once.")
  @Nullable Integer maxParallel;

  @Option(
      names = "--max-jobs",
      paramLabel = "n",
      order = 55,
      description = "The most jobs in the queue (default: as many as the cluster allows).")
  @Nullable Integer maxJobs;

  /** Which share of how many to solve. Job scripts of earlier releases pass it. */
  @Option(names = "--share", hidden = true)
  @Nullable String share;

  public void requireConsistent() {
    if (executor != Executor.SLURM
        && Stream.of(partition, time, memory, maxParallel, maxJobs).anyMatch(Objects::nonNull)) {
      throw new RefusedException(
          "--partition, --time, --memory, --max-parallel and --max-jobs need --executor slurm.");
    }
    withOneThread();
  }

  /** The cores of the machine that submits say nothing of what a job should take. */
  public Slurm slurm(RunOptions run) {
    boolean given = run.command.commandLine().getParseResult().hasMatchedOption("--threads");
    return withOneThread().threads(given ? run.threads() : 1);
  }

  private Slurm withOneThread() {
    Slurm slurm = Slurm.defaults();
    slurm = partition == null ? slurm : slurm.partition(partition);
    slurm = time == null ? slurm : slurm.time(time);
    slurm = memory == null ? slurm : slurm.memory(memory);
    if (maxParallel != null) {
      RunOptions.requirePositive("--max-parallel", maxParallel);
      slurm = slurm.maxParallel(maxParallel);
    }
    if (maxJobs != null) {
      RunOptions.requirePositive("--max-jobs", maxJobs);
      slurm = slurm.maxJobs(maxJobs);
    }
    return slurm;
  }

  public boolean onCluster() {
    return executor == Executor.SLURM;
  }

  public boolean isJob() {
    return share != null;
  }

  public JobOutcome<ScanReport> solveShare(Runner runner, Path file, Path directory) {
    Matcher match = SHARE.matcher(String.valueOf(share));
    if (!match.matches()) {
      throw new RefusedException("--share needs an index and a count, such as 0/4.");
    }
    return runner.scanShare(
        file, directory, Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }
}
