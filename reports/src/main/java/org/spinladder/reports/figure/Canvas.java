package org.spinladder.reports.figure;

import java.util.List;

/** The few things that a figure is drawn with. Colours are 0xRRGGBB, and lengths are pixels. */
interface Canvas {
  int INK = 0x1a1a1a;
  int FONT_SIZE = 15;
  double TINT = 0.18;

  /** Where text lies relative to its point, which is on the baseline. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** Centred, and read from the bottom up. */
    UPWARD
  }

  void line(List<Point> points, int colour, double width, boolean dashed);

  /** Fills what lies inside an odd number of the loops. */
  void fill(List<List<Point>> loops, int colour, double opacity);

  /** Writes a line of text, with the subscripts that {@link TextRun} finds in it. */
  void text(Point at, Anchor anchor, String text);

  /** A translucent polygon, through which earlier drawing shows. */
  default void tint(List<Point> corners, int colour) {
    fill(List.of(corners), colour, TINT);
  }

  default void rule(Point from, Point to, int colour) {
    line(List.of(from, to), colour, 1, false);
  }

  /** A generous estimate for sans-serif text, so that layout needs no font. */
  static double widthOf(String text) {
    return 0.55 * FONT_SIZE * text.length();
  }
}
