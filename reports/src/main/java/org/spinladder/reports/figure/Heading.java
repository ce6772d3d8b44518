package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.reports.figure.Canvas.Anchor;

/** The title and the legend, which flow over as many lines as they need above the axes. */
final class Heading {
  private static final int LINE = 21;
  private static final int SIDE = 14;
  private static final int KEY = 28;

  private record Entry(Key key, String name, Point at) {}

  private final int width;
  private final List<String> titleLines = new ArrayList<>();
  private final List<Entry> legend = new ArrayList<>();
  private int lines;
  private double used = Double.POSITIVE_INFINITY;

  Heading(String title, int width) {
    this.width = width;
    String line = "";
    for (String word : title.split("(?<!=) (?!=)", -1)) { // an equation stays on one line
      if (!line.isEmpty() && Canvas.widthOf(line + word) > width - 2 * SIDE) {
        titleLines.add(line.strip());
        line = "";
      }
      line += word + " ";
    }
    titleLines.add(line.strip());
    lines = titleLines.size();
  }

  void addToLegend(Key key, String name) {
    if (legend.stream().anyMatch(e -> e.name().equals(name) && e.key().equals(key))) {
      return;
    }
    double needed = KEY + Canvas.widthOf(name);
    if (used + needed > width) {
      lines++;
      used = SIDE;
    }
    legend.add(new Entry(key, name, new Point(used, LINE * lines + 4)));
    used += needed + SIDE;
  }

  int height() {
    return LINE * lines + 16;
  }

  void drawOn(Canvas canvas) {
    for (int i = 0; i < titleLines.size(); i++) {
      canvas.text(new Point(SIDE, LINE * (i + 1)), Anchor.START, titleLines.get(i));
    }
    for (Entry entry : legend) {
      entry.key().drawKey(canvas, entry.at().plus(11, -5));
      canvas.text(entry.at().plus(KEY, 0), Anchor.START, entry.name());
    }
  }
}
