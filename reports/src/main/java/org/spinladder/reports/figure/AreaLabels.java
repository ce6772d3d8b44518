package org.spinladder.reports.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.spinladder.reports.figure.Canvas.Anchor;

/** Writes each label where its area has the most room that no later labelled area takes. */
final class AreaLabels {
  /** The pixels between the places that are tried, and by which the room around a text grows. */
  private static final int STEP = 4;

  private AreaLabels() {}

  /** Takes areas in pixels. A label that fits nowhere is left out. */
  static void draw(Canvas canvas, List<Area> areas) {
    List<Area> labelled = areas.stream().filter(area -> !area.label().isEmpty()).toList();
    List<Path2D> shapes = labelled.stream().map(area -> Polygons.area(area.loops())).toList();
    for (int i = 0; i < shapes.size(); i++) {
      String text = labelled.get(i).label();
      place(text, shapes.get(i), shapes.subList(i + 1, shapes.size()))
          .ifPresent(centre -> canvas.text(centre.plus(0, 5), Anchor.MIDDLE, text));
    }
  }

  private static Optional<Point> place(String text, Path2D own, List<Path2D> above) {
    Rectangle2D bounds = own.getBounds2D();
    Optional<Point> best = Optional.empty();
    // The estimate of a text's width is generous, and its letters are lower than the font.
    double room = -STEP;
    for (double x = bounds.getMinX(); x < bounds.getMaxX(); x += STEP) {
      for (double y = bounds.getMinY(); y < bounds.getMaxY(); y += STEP / 2.0) {
        Point centre = new Point(x, y);
        for (; fits(box(text, centre, room), own, above); room += STEP / 4.0) {
          best = Optional.of(centre);
        }
      }
    }
    return best;
  }

  private static Rectangle2D box(String text, Point centre, double room) {
    double width = Canvas.widthOf(text) + 2 * room;
    double height = Canvas.FONT_SIZE + 2 * room;
    return new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  private static boolean fits(Rectangle2D box, Path2D own, List<Path2D> above) {
    return own.contains(box) && above.stream().noneMatch(other -> other.intersects(box));
  }
}
