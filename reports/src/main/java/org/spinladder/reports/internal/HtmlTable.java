package org.spinladder.reports.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinladder.reports.Table;

/** A table as HTML. If a phone is too narrow for it, the style sheet makes each row a block. */
final class HtmlTable {
  /** A column with a longer cell wraps; in others, as of numbers, each cell stays on one line. */
  private static final int LONGEST_UNBROKEN_CELL = 24;

  /** The characters that fit across a phone, and those that the gap after a column takes. */
  private static final int PHONE_WIDTH = 40;

  private static final int GAP = 2;

  /** The characters to which a cell that wraps is narrowed. */
  private static final int WRAPPED_WIDTH = 16;

  private HtmlTable() {}

  /** {@code html} turns the text of a cell into markup. */
  static void write(Table table, UnaryOperator<String> html, Markup body) {
    int[] longest = IntStream.range(0, table.header().size()).map(i -> longest(table, i)).toArray();
    int width =
        Arrays.stream(longest)
            .map(n -> GAP + (n > LONGEST_UNBROKEN_CELL ? WRAPPED_WIDTH : n))
            .sum();
    body.open("div", "class", width > PHONE_WIDTH ? "scrolls stacks" : "scrolls");
    body.open("table").open("thead").open("tr");
    table.header().forEach(name -> body.open("th").trusted(html.apply(name)).close("th"));
    body.close("tr", "thead").open("tbody");
    for (List<String> row : table.rows()) {
      body.open("tr");
      for (int i = 0; i < row.size(); i++) {
        String kind = longest[i] > LONGEST_UNBROKEN_CELL ? "long" : "short";
        body.open("td", "class", kind, "data-column", MathText.plain(table.header().get(i)));
        body.trusted(html.apply(row.get(i))).close("td");
      }
      body.close("tr").trusted("\n");
    }
    body.close("tbody", "table", "div");
  }

  /** The length of the longest cell of a column, or of the longest word of its heading. */
  private static int longest(Table table, int column) {
    return Stream.concat(
            Stream.of(table.header().get(column).split(" ", -1)),
            table.rows().stream().map(row -> row.get(column)))
        .mapToInt(String::length)
        .max()
        .orElse(0);
  }
}
