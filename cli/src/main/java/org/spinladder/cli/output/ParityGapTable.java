package org.spinladder.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.order.ParityGap;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.CutFigure;

/** The numbers behind the figures of a parity gap. */
final class ParityGapTable {
  private static final String TITLE = "Parity gap";
  private static final List<String> COLUMNS =
      List.of("rungs", "gap", "error", "lower", "converged");

  private ParityGapTable() {}

  /** A row for each length, and one without a length for the limit. */
  static Table of(ParityGap gap) {
    Table table = new Table(TITLE, COLUMNS, List.of());
    for (ParityGap.Size size : gap.sizes()) {
      Estimate own = size.gap();
      table = table.row(size.rungs(), own.value(), own.error(), size.lower(), size.converged());
    }
    Estimate limit = gap.limit();
    return limit.exists()
        ? table.row("", limit.value(), limit.error(), "", gap.converged())
        : table;
  }

  /** The same at each point of a line, under a first column for its parameter. */
  static Table along(String parameter, List<CutFigure.At<ParityGap>> cut) {
    List<List<String>> rows = new ArrayList<>();
    for (CutFigure.At<ParityGap> at : cut) {
      of(at.result()).rows().forEach(row -> rows.add(prefixed(Decimals.of(at.x()), row)));
    }
    return new Table(TITLE, prefixed(parameter, COLUMNS), rows);
  }

  private static List<String> prefixed(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
