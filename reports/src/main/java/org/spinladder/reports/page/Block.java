package org.spinladder.reports.page;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.spinladder.reports.Table;

/** One piece of a {@link Section}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
  @JsonSubTypes.Type(Block.Paragraph.class),
  @JsonSubTypes.Type(Block.Formula.class),
  @JsonSubTypes.Type(Block.Tabulated.class),
  @JsonSubTypes.Type(Block.Drawn.class)
})
public sealed interface Block {
  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** Text in a fixed-width font that keeps its line breaks, under a short label. */
  record Formula(String label, String text) implements Block {}

  /** A table. */
  record Tabulated(Table table) implements Block {}

  /** A figure that has been drawn, with the numbers behind it. */
  record Drawn(String svg, Table data, String caption) implements Block {}
}
