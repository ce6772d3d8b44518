package org.spinladder.reports;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of text. Immutable.
 *
 * @param title what it shows
 * @param header the names of the columns
 * @param rows one cell for each column
 */
public record Table(String title, List<String> header, List<List<String>> rows) {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-].*", Pattern.DOTALL);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\r\n]");

  /** Refuses a row that does not match the header. */
  public Table {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<String> row : rows) {
      if (row.size() != header.size()) {
        throw new IllegalArgumentException("The row " + row + " does not match " + header + ".");
      }
    }
  }

  /** A table with no rows yet. */
  public static Table of(String title, String... header) {
    return new Table(title, List.of(header), List.of());
  }

  /** This table with one more row; a double is written by {@link Decimals#of}. */
  public Table row(Object... cells) {
    List<String> row =
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? Decimals.of(number) : cell.toString())
            .toList();
    return new Table(title, header, Stream.concat(rows.stream(), Stream.of(row)).toList());
  }

  /** RFC 4180 fields; text that a spreadsheet would run as a formula gets a leading apostrophe. */
  public String csv() {
    return Stream.concat(Stream.of(header), rows.stream())
        .map(row -> row.stream().map(Table::field).collect(joining(",", "", "\n")))
        .collect(joining());
  }

  private static String field(String cell) {
    boolean runs = FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches();
    String text = runs ? "'" + cell : cell;
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
