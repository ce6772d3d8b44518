package org.spinladder.cli.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.scan.ScanRow;
import org.spinladder.runner.ScanReport;

/** What {@code ladder scan} prints. */
public record ScanResult(ScanReport report) implements Printout {
  private static final int FAILURES_SHOWN = 10;

  @Override
  public String text() {
    Table facts =
        Table.ofFacts()
            .row(
                "tasks",
                "%s of %s finished, %s of them by this run"
                    .formatted(
                        report.finished(),
                        report.finished() + report.pending(),
                        report.tally().computed()))
            .row(
                "verdicts",
                Arrays.stream(PlateauVerdict.values())
                    .map(v -> count(v) + " " + v)
                    .collect(joining(", ")))
            .row("converged", succeeded() ? "yes" : "NO");
    return facts.toString();
  }

  @Override
  public Json json() {
    Json json =
        new Json()
            .with("tasks", report.finished() + report.pending())
            .with("finished", report.finished())
            .with("computed", report.tally().computed())
            .with("failures", report.tally().failures())
            .with("rows", report.diagram().grid().size());
    for (PlateauVerdict verdict : PlateauVerdict.values()) {
      json.with(verdict.toString(), count(verdict));
    }
    return json.with("converged", succeeded());
  }

  @Override
  public boolean succeeded() {
    return report.pending() == 0
        && report.diagram().grid().stream().allMatch(row -> row.plateau().converged());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(report.tally().failures().stream().limit(FAILURES_SHOWN).toList());
    if (report.pending() > 0) {
      warnings.add(
          "%s of %s tasks are not finished: run the scan again to solve them."
              .formatted(report.pending(), report.finished() + report.pending()));
    }
    if (!figures().drawn()) {
      warnings.add("No diagram is drawn of more than " + ScanFigures.MOST_DRAWN + " points.");
    }
    long doubtful =
        report.diagram().grid().stream()
            .map(ScanRow::plateau)
            .filter(p -> p.complete() && !p.converged())
            .count();
    if (doubtful > 0) {
      warnings.add(
          "%s of %s rows rest on energies that did not converge: the table marks them, and their error bars are wider."
              .formatted(doubtful, report.diagram().grid().size()));
    }
    return warnings;
  }

  private long count(PlateauVerdict verdict) {
    return report.diagram().grid().stream()
        .filter(row -> row.plateau().verdict() == verdict)
        .count();
  }

  @Override
  public List<ResultFile> files() {
    return figures().files();
  }

  private ScanFigures figures() {
    return new ScanFigures(report.file(), report.diagram());
  }
}
