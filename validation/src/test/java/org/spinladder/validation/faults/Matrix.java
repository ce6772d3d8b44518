package org.spinladder.validation.faults;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;

/** One engine's faults against the checks that were run, for the report. */
record Matrix(Engine engine, List<Row> rows) {
  List<QuickCheck> columns() {
    return rows.stream().flatMap(row -> row.cells().keySet().stream()).distinct().toList();
  }

  /** {@code counts} has the checks of each column, as the summary counts them. */
  Section section(Map<QuickCheck, Long> counts) {
    List<QuickCheck> columns = columns();
    Table legend =
        Table.of("The columns: " + engine, "column", "claim", "checks", "faults caught", "source");
    List<String> header = new ArrayList<>(List.of("fault"));
    for (QuickCheck check : columns) {
      String number = Integer.toString(header.size());
      long caught = rows.stream().filter(row -> row.under(check).catches()).count();
      header.add(number);
      legend = legend.row(number, check.title(), counts.get(check), caught, check.name());
    }
    List<List<String>> lines = rows.stream().map(row -> line(row, columns)).toList();
    return Section.titled("Faults in " + engine)
        .paragraph(
            ("%s of %s faults are caught. Each is a change to the engine's source, compiled for this"
                    + " run. The %s columns hold %s checks, since each case of a claim is a check, as on"
                    + " the summary. The rest of the quick tier was not run against them.")
                .formatted(
                    rows.stream().filter(Row::caught).count(),
                    rows.size(),
                    columns.size(),
                    counts.values().stream().mapToLong(Long::longValue).sum()))
        .table(new Table("Faults against checks: " + engine, header, lines))
        .paragraph(marks(columns))
        .table(legend);
  }

  private String marks(List<QuickCheck> columns) {
    return rows.stream()
        .flatMap(row -> columns.stream().map(row::under))
        .distinct()
        .sorted()
        .map(cell -> cell.mark + " " + cell.meaning)
        .collect(joining("; ", "", "."));
  }

  private static List<String> line(Row row, List<QuickCheck> columns) {
    List<String> line = new ArrayList<>(List.of(row.fault().name()));
    columns.forEach(check -> line.add(row.under(check).mark));
    return line;
  }
}
