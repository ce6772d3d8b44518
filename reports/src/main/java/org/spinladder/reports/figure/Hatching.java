package org.spinladder.reports.figure;

import java.util.List;

/** Thin parallel lines. */
record Hatching(int colour, double slope) implements Paint {
  private static final double SPACING = 6;

  @Override
  public void draw(Canvas canvas, List<List<Point>> loops) {
    Polygons.hatching(loops, slope, SPACING * Math.hypot(1, slope))
        .forEach(piece -> canvas.line(piece, colour, 0.7, false));
  }
}
