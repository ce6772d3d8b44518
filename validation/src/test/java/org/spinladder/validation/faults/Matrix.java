package org.spinladder.validation.faults;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;

/** One engine's faults against the checks that were run, for the report. */
record Matrix(Engine engine, List<Row> rows) {
  List<QuickCheck> columns() {
    return rows.stream().flatMap(row -> row.cells().keySet().stream()).distinct().toList();
  }

  Section section() {
    List<QuickCheck> columns = columns();
    Table legend = Table.of("The columns: " + engine, "column", "check", "faults caught", "source");
    List<String> header = new ArrayList<>(List.of("fault"));
    for (QuickCheck check : columns) {
      String number = Integer.toString(header.size());
      long caught = rows.stream().filter(row -> row.under(check).catches()).count();
      header.add(number);
      legend = legend.row(number, check.title(), caught, check.name());
    }
    List<List<String>> lines = rows.stream().map(row -> line(row, columns)).toList();
    return Section.titled("Faults in " + engine)
        .paragraph(
            ("%s of %s faults are caught. Each is a change to the engine's source, compiled for this"
                    + " run. The other %s checks of the quick tier were not run against them.")
                .formatted(
                    rows.stream().filter(Row::caught).count(),
                    rows.size(),
                    QuickCheck.ALL.size() - columns.size()))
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
