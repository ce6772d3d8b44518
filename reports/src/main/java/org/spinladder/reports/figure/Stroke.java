package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.List;

/** The outline alone. */
record Stroke(int colour, double width, boolean dashed) implements Paint {
  @Override
  public void draw(Canvas canvas, List<List<Point>> loops) {
    for (List<Point> loop : loops) {
      List<Point> closed = new ArrayList<>(loop);
      closed.add(loop.get(0));
      canvas.line(closed, colour, width, dashed);
    }
  }
}
