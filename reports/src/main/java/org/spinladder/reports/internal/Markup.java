package org.spinladder.reports.internal;

/** Writes HTML or SVG. Text and attribute values are always escaped. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Opens an element; {@code attributes} alternate between name and value. */
  public Markup open(String tag, String... attributes) {
    return start(tag, attributes).trusted(">");
  }

  /** Writes an element with no content. */
  public Markup empty(String tag, String... attributes) {
    return start(tag, attributes).trusted("/>\n");
  }

  /** Closes elements, the innermost first. */
  public Markup close(String... tags) {
    for (String tag : tags) {
      out.append("</").append(tag).append('>');
    }
    return this;
  }

  /** Writes an element that holds only text. */
  public Markup element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** Writes text; control characters and others that XML forbids become U+FFFD. */
  public Markup text(String text) {
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        case '\n', '\r', '\t' -> out.appendCodePoint(c);
        default -> out.appendCodePoint(forbidden(c) ? 0xFFFD : c);
      }
    }
    return this;
  }

  /** Writes markup that this module has made itself. */
  public Markup trusted(String markup) {
    out.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private static boolean forbidden(int c) {
    return c < 0x20 || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
  }

  private Markup start(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      trusted(" " + attributes[i] + "=\"").text(attributes[i + 1]).trusted("\"");
    }
    return this;
  }
}
