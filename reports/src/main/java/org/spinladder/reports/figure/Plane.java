package org.spinladder.reports.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.spinladder.phasediagram.internal.outline.Crossing;
import org.spinladder.phasediagram.internal.outline.Place;
import org.spinladder.phasediagram.scan.Diagram;

/** The rectangle of α and β that a scan covers, as the frame of a figure. */
final class Plane {
  /** A grid that starts within this share of its length from zero gets an axis from zero. */
  private static final double NEAR_ZERO = 0.02;

  private final DoubleSummaryStatistics alphas;
  private final DoubleSummaryStatistics betas;

  Plane(Diagram diagram) {
    alphas = diagram.grid().stream().mapToDouble(row -> row.alpha().overPi()).summaryStatistics();
    betas = diagram.grid().stream().mapToDouble(row -> row.beta().overPi()).summaryStatistics();
  }

  Figure figure(String title) {
    return Figure.of(title, axis("α / π", alphas), axis("β / π", betas));
  }

  /** All of it, as a loop. */
  List<Point> rim() {
    return Polygons.rectangle(
        new Point(alphas.getMin(), betas.getMin()), new Point(alphas.getMax(), betas.getMax()));
  }

  /** Smooth loops through one of the places of each crossing, with corners only on the rim. */
  List<List<Point>> smooth(List<List<Crossing>> loops, Function<Crossing, Place> place) {
    return loops.stream()
        .map(loop -> loop.stream().map(place).map(p -> clamp(p.alpha(), p.beta())).toList())
        .map(loop -> Polygons.smooth(loop, this::isOnRim))
        .toList();
  }

  /** The nearest point that it holds. */
  Point clamp(double alpha, double beta) {
    return new Point(
        Math.max(alphas.getMin(), Math.min(alphas.getMax(), alpha)),
        Math.max(betas.getMin(), Math.min(betas.getMax(), beta)));
  }

  private boolean isOnRim(Point point) {
    return point.x() == alphas.getMin()
        || point.x() == alphas.getMax()
        || point.y() == betas.getMin()
        || point.y() == betas.getMax();
  }

  private static Axis axis(String label, DoubleSummaryStatistics range) {
    boolean fromZero = range.getMin() > 0 && range.getMin() < NEAR_ZERO * range.getMax();
    return Axis.linear(label).exactly(fromZero ? 0 : range.getMin(), range.getMax());
  }
}
