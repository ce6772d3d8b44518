package org.spinladder.reports.bench;

import static org.spinladder.reports.bench.Spread.text;

import java.util.List;
import java.util.Optional;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;

/** The time and the memory that the width of a plateau takes. */
final class WidthSection {
  private WidthSection() {}

  static Optional<Section> of(BenchmarkResults results) {
    List<Table> tables =
        List.of(times(results), memory(results)).stream()
            .filter(table -> !table.rows().isEmpty())
            .toList();
    Section section =
        Section.titled("Plateau widths")
            .paragraph(
                "The infinite ladder is solved warm, until its own error bar is 1% of the width. Times are in seconds: medians, with the least and the most in brackets. Open ladders of 24, 48 and 72 rungs are one whole process of ladder gap, and the ratio is its time over that of the infinite ladder.");
    for (Table table : tables) {
      section = section.table(table);
    }
    return tables.isEmpty() ? Optional.empty() : Optional.of(section);
  }

  private static Table times(BenchmarkResults results) {
    return new Table(
        "Time to a width",
        List.of("workload", "runs", "time", "m", "width", "open: time", "open: width", "ratio"),
        WidthRuns.in(results).stream().map(WidthSection::times).toList());
  }

  private static List<String> times(WidthRuns runs) {
    Sample infinite = runs.infinite();
    return List.of(
        infinite.subject(),
        Integer.toString(infinite.steps().size()),
        runs.seconds().toString(),
        Spread.of(infinite.series("states")).toString(),
        withError(infinite.last("width"), infinite.last("widthError")),
        text(runs.openSeconds()),
        runs.open()
            .map(open -> withError(open.value("width"), open.value("widthError")))
            .orElse(Spread.NONE),
        text(runs.speedUp()));
  }

  private static Table memory(BenchmarkResults results) {
    return new Table(
        "The ground state and the two excitations that close its plateau, in a process of their own",
        List.of("workload", "m", "width", "time", "peak resident memory (GB)"),
        results.measuredIn("width memory").stream()
            .map(
                run ->
                    List.of(
                        run.subject(),
                        text(run.last("states")),
                        Decimals.rounded(run.last("width"), 4),
                        text(run.last("seconds")),
                        text(run.last("residentBytes") / 1e9)))
            .toList());
  }

  private static String withError(double width, double error) {
    return Decimals.rounded(width, 4) + " ± " + Decimals.rounded(error, 2);
  }
}
