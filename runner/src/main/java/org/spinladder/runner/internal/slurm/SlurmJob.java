package org.spinladder.runner.internal.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.spinladder.model.RefusedException;
import org.spinladder.runner.Runner;

/**
 * The main class of one job of an array. It solves its share of a scan, and leaves the table to the
 * process that submitted it. Scripts of queued jobs name this class and its arguments.
 */
public final class SlurmJob {
  private SlurmJob() {}

  /** Takes the scan file, the directory, the threads, the seed, the share and their count. */
  public static void main(String[] args) {
    // Slurm sends SIGTERM some time before it kills a job, which is time enough to save its states.
    Thread main = Thread.currentThread();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  main.interrupt();
                  status.join();
                }));
    try {
      status.complete(solve(args));
    } finally {
      status.complete(1);
    }
    System.exit(status.join());
  }

  private static int solve(String[] args) {
    try {
      List<String> failures =
          Runner.standard()
              .threads(Integer.parseInt(args[2]))
              .seed(Long.parseLong(args[3]))
              .notes(System.err::println)
              .scanShare(
                  Path.of(args[0]),
                  Path.of(args[1]),
                  Integer.parseInt(args[4]),
                  Integer.parseInt(args[5]))
              .result()
              .tally()
              .failures();
      failures.forEach(System.err::println);
      return failures.isEmpty() ? 0 : 1;
    } catch (RefusedException e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }
}
