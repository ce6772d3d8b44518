package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of a line of text that is all on the baseline, or all a subscript. */
record TextRun(String text, boolean subscript) {
  /** The size of a subscript, and how far it is lowered, as shares of the font size. */
  static final double SIZE = 0.75;

  static final double DROP = 0.25;

  /** The couplings J1, J2, J⊥, J∥ and J×, Sz, and what follows a Greek letter, as in Δ_rung. */
  private static final Pattern SUBSCRIPT =
      Pattern.compile("(?<=\\bJ)[⊥∥×]|(?<=\\bJ)[12]\\b|(?<=\\bS)z\\b|(?<=\\p{IsGreek})_\\w+");

  static List<TextRun> of(String line) {
    List<TextRun> runs = new ArrayList<>();
    int done = 0;
    for (Matcher found = SUBSCRIPT.matcher(line); found.find(); done = found.end()) {
      runs.add(new TextRun(line.substring(done, found.start()), false));
      runs.add(new TextRun(found.group().replaceFirst("^_", ""), true));
    }
    runs.add(new TextRun(line.substring(done), false));
    return runs.stream().filter(run -> !run.text.isEmpty()).toList();
  }
}
