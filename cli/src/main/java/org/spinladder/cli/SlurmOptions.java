package org.spinladder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;
import picocli.CommandLine.Option;

/** The flags that send a scan to a cluster. */
final class SlurmOptions {
  private static final Pattern MEMORY = Pattern.compile("(?i)([1-9]\\d{0,6})([MGT]?)B?");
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

  /** How a job is told which share of how many is its own. */
  @Option(names = "--share", hidden = true)
  @Nullable String share;

  void requireConsistent() {
    if (executor != Executor.SLURM
        && Stream.of(partition, time, memory, maxParallel).anyMatch(Objects::nonNull)) {
      throw new RefusedException(
          "--partition, --time, --memory and --max-parallel need --executor slurm.");
    }
    if (maxParallel != null) {
      RunOptions.requirePositive("--max-parallel", maxParallel);
    }
    megabytes();
  }

  boolean isJob() {
    return share != null;
  }

  Scan openShare(ScanFile file, Path directory) {
    Matcher match = SHARE.matcher(String.valueOf(share));
    if (!match.matches()) {
      throw new RefusedException("--share needs an index and a count, such as 0/4.");
    }
    return Scan.openShare(
        file, directory, Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }

  Optional<Long> megabytes() {
    if (memory == null) {
      return Optional.empty();
    }
    Matcher match = MEMORY.matcher(memory.strip());
    if (!match.matches()) {
      throw new RefusedException("--memory needs a size such as 800M or 4G, not '" + memory + "'.");
    }
    int power = "MGT".indexOf(match.group(2).toUpperCase(Locale.ROOT));
    return Optional.of(Long.parseLong(match.group(1)) << (10 * power));
  }

  /** What sbatch is told, for an array of these ascending indices. */
  List<String> forSbatch(List<Integer> indices) {
    List<String> flags = new ArrayList<>();
    flags.add("--array=" + ranges(indices) + (maxParallel == null ? "" : "%" + maxParallel));
    Optional.ofNullable(partition).ifPresent(name -> flags.add("--partition=" + name));
    Optional.ofNullable(time).ifPresent(limit -> flags.add("--time=" + limit));
    megabytes().ifPresent(size -> flags.add("--mem=" + size + "M"));
    return flags;
  }

  /** Such as {@code 0-3,7}. */
  private static String ranges(List<Integer> indices) {
    StringJoiner ranges = new StringJoiner(",");
    int first = 0;
    for (int i = 0; i < indices.size(); i++) {
      if (i + 1 == indices.size() || indices.get(i + 1) != indices.get(i) + 1) {
        ranges.add(indices.get(first) + (first == i ? "" : "-" + indices.get(i)));
        first = i + 1;
      }
    }
    return ranges.toString();
  }
}
