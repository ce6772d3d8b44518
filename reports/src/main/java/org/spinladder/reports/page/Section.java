package org.spinladder.reports.page;

import java.util.List;
import java.util.stream.Stream;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.Figure;

/**
 * A titled part of a page. Immutable.
 *
 * @param title the heading
 * @param blocks the content, in order
 */
public record Section(String title, List<Block> blocks) {
  /** Copies the list. */
  public Section {
    blocks = List.copyOf(blocks);
  }

  /** A section with nothing in it yet. */
  public static Section titled(String title) {
    return new Section(title, List.of());
  }

  /** Adds running text. */
  public Section paragraph(String text) {
    return with(new Block.Paragraph(text));
  }

  /** Adds text in a fixed-width font that keeps its line breaks, under a short label. */
  public Section formula(String label, String text) {
    return with(new Block.Formula(label, text));
  }

  /** Adds a table. */
  public Section table(Table table) {
    return with(new Block.Tabulated(table));
  }

  /** Adds a figure; its SVG and CSV files are published with the page. */
  public Section figure(Figure figure, String caption) {
    return with(new Block.Drawn(figure.svg(), figure.data(), caption));
  }

  private Section with(Block block) {
    return new Section(title, Stream.concat(blocks.stream(), Stream.of(block)).toList());
  }
}
