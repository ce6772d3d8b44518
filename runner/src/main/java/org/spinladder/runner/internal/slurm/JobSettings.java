package org.spinladder.runner.internal.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;

/** What the user asks of the cluster. Where a value is null, the cluster's default holds. */
public record JobSettings(
    @Nullable String partition,
    @Nullable String time,
    @Nullable Long megabytes,
    int threads,
    @Nullable Integer maxParallel,
    int maxJobs) {
  public static final JobSettings DEFAULTS =
      new JobSettings(null, null, null, 1, null, Integer.MAX_VALUE);

  private static final Pattern MEMORY = Pattern.compile("(?i)([1-9]\\d{0,6}) ?([MGT]?)(?:i?B)?");

  public JobSettings withPartition(String name) {
    return new JobSettings(name, time, megabytes, threads, maxParallel, maxJobs);
  }

  public JobSettings withTime(String limit) {
    return new JobSettings(partition, limit, megabytes, threads, maxParallel, maxJobs);
  }

  public JobSettings withMemory(String size) {
    Matcher match = MEMORY.matcher(size.strip());
    if (!match.matches()) {
      throw new RefusedException(
          "The memory of a job must be a size such as 800M or 4G, not '" + size + "'.");
    }
    int power = "MGT".indexOf(match.group(2).toUpperCase(Locale.ROOT));
    long parsed = Long.parseLong(match.group(1)) << (10 * power);
    return new JobSettings(partition, time, parsed, threads, maxParallel, maxJobs);
  }

  public JobSettings withThreads(int count) {
    requirePositive("The threads of a job", count);
    return new JobSettings(partition, time, megabytes, count, maxParallel, maxJobs);
  }

  public JobSettings withMaxParallel(int jobs) {
    requirePositive("The jobs that run at once", jobs);
    return new JobSettings(partition, time, megabytes, threads, jobs, maxJobs);
  }

  public JobSettings withMaxJobs(int jobs) {
    requirePositive("The jobs in the queue", jobs);
    return new JobSettings(partition, time, megabytes, threads, maxParallel, jobs);
  }

  /**
   * What sbatch is told for an array of so many jobs. The indices are always one range, since Slurm
   * takes no list of more than 4096 characters; the {@link JobScript} maps them to shares.
   */
  List<String> forSbatch(int jobs) {
    List<String> flags = new ArrayList<>();
    flags.add("--array=0-" + (jobs - 1) + (maxParallel == null ? "" : "%" + maxParallel));
    flags.addAll(List.of("--job-name=ladder-scan", "--requeue", "--cpus-per-task=" + threads));
    if (partition != null) {
      flags.add("--partition=" + partition);
    }
    if (time != null) {
      flags.add("--time=" + time);
    }
    if (megabytes != null) {
      flags.add("--mem=" + megabytes + "M");
    }
    return flags;
  }

  private static void requirePositive(String what, int count) {
    if (count < 1) {
      throw new RefusedException(what + " must number at least 1, not " + count + ".");
    }
  }
}
