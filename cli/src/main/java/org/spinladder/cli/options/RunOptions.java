package org.spinladder.cli.options;

import java.util.function.Function;
import org.spinladder.cli.output.Printout;
import org.spinladder.cli.output.ProgressDisplay;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that computes, and the streams that it reports on. */
public final class RunOptions {
  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  public CommandSpec command;

  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      paramLabel = "s",
      order = 91,
      description = "Seed of every random choice (default 1).")
  public long seed = 1;

  @Option(names = "--json", order = 92, description = "Print the result as one JSON object.")
  public boolean json;

  @Option(
      names = "--threads",
      paramLabel = "t",
      order = 90,
      description = "Threads to keep busy (default: all cores, but 1 in a benchmark).")
  public void threads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new RefusedException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + count + ".");
    }
    threads = count;
  }

  /** For benchmarks, in which codes that are tuned for one thread would lose on many. */
  public static RunOptions onOneThread() {
    RunOptions options = new RunOptions();
    options.threads = 1;
    return options;
  }

  public int threads() {
    return threads;
  }

  /** Runs a job with its progress on show. */
  public <T> T watching(Function<Progress, T> job) {
    try (ProgressDisplay progress = ProgressDisplay.on(command.commandLine().getErr())) {
      return job.apply(progress);
    }
  }

  /** Prints a result in the form that was asked for, and gives the exit code. */
  public int print(Printout result) {
    return result.printOn(command.commandLine(), json);
  }

  public static void requirePositive(String flag, int value) {
    if (value < 1) {
      throw new RefusedException(flag + " must be at least 1, not " + value + ".");
    }
  }
}
