package org.spinladder.reports.figure;

import java.util.List;

/** A colour, through which earlier drawing shows unless the opacity is 1. */
record Fill(int colour, double opacity) implements Paint {
  @Override
  public void draw(Canvas canvas, List<List<Point>> loops) {
    canvas.fill(loops, colour, opacity);
  }
}
