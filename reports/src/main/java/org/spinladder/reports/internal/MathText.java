package org.spinladder.reports.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinladder.reports.Table;

/** Text with formulas between dollar signs, in the notation of {@link MathMl}. */
public final class MathText {
  private static final Pattern FORMULA = Pattern.compile("\\$([^$]+)\\$");

  private MathText() {}

  /** A formula, marked as one. */
  public static String of(Object formula) {
    return "$" + formula.toString().replaceAll("\\s+", " ") + "$";
  }

  static boolean hasFormula(String text) {
    return FORMULA.matcher(text).find();
  }

  /** As HTML. */
  static String typeset(String text) {
    Markup html = new Markup();
    Matcher formula = FORMULA.matcher(text);
    int done = 0;
    while (formula.find()) {
      html.text(text.substring(done, formula.start())).trusted(MathMl.of(formula.group(1)));
      done = formula.end();
    }
    return html.text(text.substring(done)).toString();
  }

  /** Without the dollar signs, for files that hold plain text. */
  static String plain(String text) {
    return FORMULA.matcher(text).replaceAll("$1");
  }

  static Table plain(Table table) {
    return new Table(
        plain(table.title()),
        plain(table.header()),
        table.rows().stream().map(MathText::plain).toList());
  }

  private static List<String> plain(List<String> cells) {
    return cells.stream().map(MathText::plain).toList();
  }
}
