package org.spinladder.reports.figure;

import java.util.List;

/** A way to draw an area. */
interface Paint extends Key {
  void draw(Canvas canvas, List<List<Point>> loops);

  @Override
  default void drawKey(Canvas canvas, Point centre) {
    draw(canvas, List.of(Polygons.rectangle(centre.plus(-11, -6), centre.plus(11, 6))));
  }
}
