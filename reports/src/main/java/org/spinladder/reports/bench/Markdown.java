package org.spinladder.reports.bench;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Block;
import org.spinladder.reports.page.Section;

/** The paragraphs and tables of sections as Markdown. */
final class Markdown {
  private Markdown() {}

  static String of(List<Section> sections) {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      text.append("\n### ").append(section.title()).append('\n');
      for (Block block : section.blocks()) {
        if (block instanceof Block.Paragraph paragraph) {
          text.append('\n').append(paragraph.text().replaceAll("(.{1,105})( |$)", "$1\n"));
        } else if (block instanceof Block.Tabulated tabulated) {
          text.append('\n').append(table(tabulated.table()));
        }
      }
    }
    return text.toString();
  }

  private static String table(Table table) {
    return table.title()
        + ":\n\n"
        + row(table.header())
        + "| --- ".repeat(table.header().size())
        + "|\n"
        + table.rows().stream().map(Markdown::row).collect(joining());
  }

  /** A cell may quote another program, and must stay text. */
  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replaceAll("[\\\\|<`*_&]|(?<=])\\(", "\\\\$0").replaceAll("\\p{Cc}", " "))
        .collect(joining(" | ", "| ", " |\n"));
  }
}
