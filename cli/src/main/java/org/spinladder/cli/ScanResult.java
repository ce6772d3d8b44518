package org.spinladder.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanRow;

/** What {@code ladder scan} prints; {@code finished} and {@code pending} count tasks. */
record ScanResult(List<ScanRow> rows, int finished, int pending, Scan.Tally tally, List<Path> files)
    implements Printout {
  private static final int FAILURES_SHOWN = 10;

  @Override
  public String text() {
    Table facts =
        Table.ofFacts()
            .row(
                "tasks",
                "%s of %s finished, %s of them by this run"
                    .formatted(finished, finished + pending, tally.computed()))
            .row(
                "verdicts",
                Arrays.stream(PlateauVerdict.values())
                    .map(v -> count(v) + " " + v)
                    .collect(joining(", ")))
            .row("converged", succeeded() ? "yes" : "NO");
    files.forEach(file -> facts.row("written", file));
    return facts.toString();
  }

  @Override
  public Json json() {
    Json json =
        new Json()
            .with("tasks", finished + pending)
            .with("finished", finished)
            .with("computed", tally.computed())
            .with("failures", tally.failures())
            .with("rows", rows.size());
    for (PlateauVerdict verdict : PlateauVerdict.values()) {
      json.with(verdict.toString(), count(verdict));
    }
    return json.with("converged", succeeded()).with("files", files);
  }

  @Override
  public boolean succeeded() {
    return pending == 0 && rows.stream().allMatch(row -> row.plateau().converged());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(tally.failures().stream().limit(FAILURES_SHOWN).toList());
    if (pending > 0) {
      warnings.add(
          "%s of %s tasks are not finished: run the scan again to solve them."
              .formatted(pending, finished + pending));
    }
    long doubtful =
        rows.stream().map(ScanRow::plateau).filter(p -> p.complete() && !p.converged()).count();
    if (doubtful > 0) {
      warnings.add(
          "%s of %s rows rest on energies that did not converge: the table marks them, and their error bars are wider."
              .formatted(doubtful, rows.size()));
    }
    return warnings;
  }

  private long count(PlateauVerdict verdict) {
    return rows.stream().filter(row -> row.plateau().verdict() == verdict).count();
  }
}
