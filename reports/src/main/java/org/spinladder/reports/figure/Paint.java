package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.List;

/** A way to draw an area. */
sealed interface Paint extends Key {
  void draw(Canvas canvas, List<List<Point>> loops);

  @Override
  default void drawKey(Canvas canvas, Point centre) {
    draw(canvas, List.of(Polygons.rectangle(centre.plus(-11, -6), centre.plus(11, 6))));
  }

  /** A colour, through which earlier drawing shows unless the opacity is 1. */
  record Fill(int colour, double opacity) implements Paint {
    @Override
    public void draw(Canvas canvas, List<List<Point>> loops) {
      canvas.fill(loops, colour, opacity);
    }
  }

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

  /** Thin parallel lines. */
  record Hatching(int colour, double slope) implements Paint {
    private static final double SPACING = 6;

    @Override
    public void draw(Canvas canvas, List<List<Point>> loops) {
      Polygons.hatching(loops, slope, SPACING * Math.hypot(1, slope))
          .forEach(piece -> canvas.line(piece, colour, 0.7, false));
    }
  }
}
