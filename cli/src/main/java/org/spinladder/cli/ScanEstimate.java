package org.spinladder.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;

/**
 * What {@code ladder scan --dry-run} prints. The cost is a rough guess: how many states VMPS needs
 * is known only once it has run.
 *
 * @param seconds of one core, for all pending tasks
 * @param bytes for the largest pending task
 */
record ScanEstimate(
    int points,
    int finished,
    int pending,
    List<Path> damaged,
    double seconds,
    double bytes,
    int threads)
    implements Printout {
  private static final double ED_SECONDS_PER_STATE = 2e-6;
  private static final double ED_BYTES_PER_STATE = 32;

  /** For each rung, at a bond dimension of 100. */
  private static final double VMPS_SECONDS = 0.03;

  private static final double VMPS_BYTES = 3e5;

  /**
   * The bond dimension for a tolerance of 1e-5 on a chain, or on strong rungs; and on weak ones.
   */
  private static final double FEW_STATES = 100;

  private static final double MANY_STATES = 1000;

  static ScanEstimate of(ScanFile file, Scan scan, TaskSolver solver, int threads) {
    List<Task> pending = scan.pending();
    double seconds = 0;
    double bytes = 0;
    Map<List<Integer>, OptionalDouble> dimensions = new HashMap<>();
    for (Task task : pending) {
      int rungs = task.ladder().rungs();
      OptionalDouble exact =
          dimensions.computeIfAbsent(List.of(rungs, task.sz()), key -> solver.exactDimension(task));
      double size = rungs * Math.pow(bondDimension(file, task) / FEW_STATES, 2);
      seconds +=
          exact.isPresent() ? ED_SECONDS_PER_STATE * exact.getAsDouble() : VMPS_SECONDS * size;
      bytes =
          Math.max(
              bytes,
              exact.isPresent() ? ED_BYTES_PER_STATE * exact.getAsDouble() : VMPS_BYTES * size);
    }
    int points = file.alphas().size() * file.betas().size();
    return new ScanEstimate(
        points, scan.finished(), pending.size(), scan.damaged(), seconds, bytes, threads);
  }

  /** Grows with the legs' share of the coupling, and doubles for two more digits. */
  private static double bondDimension(ScanFile file, Task task) {
    double legs =
        file.model().effective() > 0 ? 0 : 1 - Math.abs(task.ladder().couplings().jperp());
    double states =
        (FEW_STATES + legs * (MANY_STATES - FEW_STATES))
            * Math.pow(1e-5 / file.accuracy().toleranceOf(task), 0.15)
            * (task.ladder().periodic() ? 4 : 1);
    return Math.min(states, file.accuracy().bondDimension());
  }

  @Override
  public String text() {
    return Table.ofFacts()
        .row("points", points)
        .row(
            "tasks",
            "%s, of which %s are finished and %s pending"
                .formatted(finished + pending, finished, pending))
        .row(
            "time",
            pending == 0
                ? "none"
                : "roughly %s with --threads %s (%s of one core)"
                    .formatted(Scan.duration(seconds / busy()), threads, Scan.duration(seconds)))
        .row(
            "memory",
            pending == 0
                ? "none"
                : "roughly %s MB for the largest task, %s MB in all"
                    .formatted(megabytes(1), megabytes(busy())))
        .toString();
  }

  @Override
  public Json json() {
    return new Json()
        .with("points", points)
        .with("tasks", finished + pending)
        .with("finished", finished)
        .with("damaged", damaged)
        .with("seconds", seconds / busy())
        .with("megabytes", megabytes(busy()));
  }

  @Override
  public boolean succeeded() {
    return true;
  }

  @Override
  public List<String> warnings() {
    return damaged.stream().map(file -> file + " is damaged, and will be made again.").toList();
  }

  private int busy() {
    return Math.max(1, Math.min(threads, pending));
  }

  private long megabytes(int tasks) {
    return (long) Math.ceil(tasks * bytes / (1 << 20));
  }
}
