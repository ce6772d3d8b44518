package org.spinladder.cli.output;

import java.util.List;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.runner.ScanEstimate;

/** What {@code ladder scan --dry-run} prints. */
public record ScanEstimateResult(ScanEstimate left, int threads) implements Printout {
  @Override
  public String text() {
    boolean done = left.pending() == 0;
    return Table.ofFacts()
        .row("points", left.points())
        .row(
            "tasks",
            "%s, of which %s are finished and %s pending"
                .formatted(left.finished() + left.pending(), left.finished(), left.pending()))
        .row(
            "time",
            done
                ? "none"
                : "roughly %s with --threads %s (%s of one core)"
                    .formatted(
                        Scan.duration(left.seconds() / busy()),
                        threads,
                        Scan.duration(left.seconds())))
        .row(
            "memory",
            done
                ? "none"
                : "roughly %s MB for the largest task, %s MB in all"
                    .formatted(megabytes(1), megabytes(busy())))
        .toString();
  }

  @Override
  public Json json() {
    return new Json()
        .with("points", left.points())
        .with("tasks", left.finished() + left.pending())
        .with("finished", left.finished())
        .with("damaged", left.damaged())
        .with("seconds", left.seconds() / busy())
        .with("megabytes", megabytes(busy()));
  }

  @Override
  public boolean succeeded() {
    return true;
  }

  @Override
  public List<String> warnings() {
    return left.damaged().stream()
        .map(file -> file + " is damaged, and will be made again.")
        .toList();
  }

  private int busy() {
    return Math.max(1, Math.min(threads, left.pending()));
  }

  private long megabytes(int tasks) {
    return (long) Math.ceil(tasks * left.bytes() / (1 << 20));
  }
}
