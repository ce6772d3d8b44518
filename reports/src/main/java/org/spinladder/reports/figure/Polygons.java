package org.spinladder.reports.figure;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/** The geometry of areas. An area is what lies inside an odd number of closed loops. */
final class Polygons {
  /** After this many rounds of cutting corners, no corner shows. */
  private static final int ROUNDS = 3;

  private Polygons() {}

  static Path2D path(List<Point> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }

  static Path2D area(List<List<Point>> loops) {
    Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> loop : loops) {
      area.append(path(loop), false);
      area.closePath();
    }
    return area;
  }

  static List<Point> rectangle(Point a, Point b) {
    return List.of(a, new Point(a.x(), b.y()), b, new Point(b.x(), a.y()));
  }

  /** Chaikin's corner cutting. A loop stays within its hull, and keeps the corners asked for. */
  static List<Point> smooth(List<Point> loop, Predicate<Point> sharp) {
    List<Point> points = loop;
    for (int round = 0; round < ROUNDS; round++) {
      List<Point> cut = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        Point corner = points.get(i);
        if (sharp.test(corner)) {
          cut.add(corner);
        } else {
          cut.add(corner.towards(points.get(Math.floorMod(i - 1, points.size())), 0.25));
          cut.add(corner.towards(points.get((i + 1) % points.size()), 0.25));
        }
      }
      points = cut;
    }
    return points;
  }

  /** The pieces inside an area of the parallel lines y = slope · x + n · spacing. */
  static List<List<Point>> hatching(List<List<Point>> loops, double slope, double spacing) {
    DoubleSummaryStatistics range =
        loops.stream().flatMap(List::stream).mapToDouble(p -> level(p, slope)).summaryStatistics();
    List<List<Point>> pieces = new ArrayList<>();
    for (double n = Math.ceil(range.getMin() / spacing); n * spacing <= range.getMax(); n++) {
      List<Point> hits = new ArrayList<>();
      for (List<Point> loop : loops) {
        for (int i = 0; i < loop.size(); i++) {
          Point next = loop.get((i + 1) % loop.size());
          double here = level(loop.get(i), slope) - n * spacing;
          double there = level(next, slope) - n * spacing;
          if (here < 0 != there < 0) {
            hits.add(loop.get(i).towards(next, here / (here - there)));
          }
        }
      }
      hits.sort(Comparator.comparingDouble(Point::x));
      for (int i = 0; i < hits.size(); i += 2) {
        pieces.add(hits.subList(i, i + 2));
      }
    }
    return pieces;
  }

  private static double level(Point point, double slope) {
    return point.y() - slope * point.x();
  }
}
