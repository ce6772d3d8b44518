package org.spinladder.runner;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.spinladder.model.Progress;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.runner.internal.slurm.JobSettings;
import org.spinladder.runner.internal.slurm.SlurmArray;

/**
 * What a scan asks of a Slurm cluster. It is immutable. Further settings, such as an account, go in
 * Slurm's own environment variables.
 *
 * <pre>{@code
 * Slurm cluster = Slurm.defaults().partition("short").time("2:00:00").memory("4G");
 * }</pre>
 *
 * <p>The jobs start this JVM with this class path, so the nodes must see both under the same paths.
 */
public final class Slurm {
  private final JobSettings settings;

  private Slurm(JobSettings settings) {
    this.settings = settings;
  }

  /** Jobs of one thread, with the cluster's default partition, time and memory. */
  public static Slurm defaults() {
    return new Slurm(JobSettings.DEFAULTS);
  }

  /** Names the partition. */
  public Slurm partition(String name) {
    return new Slurm(settings.withPartition(name));
  }

  /** Limits the time of each job, in any form that {@code sbatch} reads, such as 2:00:00. */
  public Slurm time(String limit) {
    return new Slurm(settings.withTime(limit));
  }

  /** Sets the memory of each job, such as 800M or 4G. A bare number is in megabytes. */
  public Slurm memory(String size) {
    return new Slurm(settings.withMemory(size));
  }

  /** Sets the cores of each job, which solves that many tasks at once. */
  public Slurm threads(int count) {
    return new Slurm(settings.withThreads(count));
  }

  /** Lets at most this many jobs run at once. */
  public Slurm maxParallel(int jobs) {
    return new Slurm(settings.withMaxParallel(jobs));
  }

  /** Puts at most this many jobs in the queue. The cluster's own limits hold in any case. */
  public Slurm maxJobs(int jobs) {
    return new Slurm(settings.withMaxJobs(jobs));
  }

  /**
   * Runs the pending tasks of a scan as job arrays, and waits for them.
   *
   * @param source the file that {@code scan} was read from
   * @param out the directory that {@code scan} was opened on
   * @param notes hears the id of each array, and whatever {@code sbatch} says
   * @throws java.util.concurrent.CancellationException if the thread is interrupted; the jobs go on
   */
  Scan.Tally run(
      Scan scan, Path source, Path out, long seed, Progress progress, Consumer<String> notes) {
    return new SlurmArray(settings).run(scan, source, out, seed, progress, notes);
  }
}
