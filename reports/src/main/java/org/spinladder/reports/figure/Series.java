package org.spinladder.reports.figure;

import java.util.List;
import java.util.stream.IntStream;

/** One named set of points, and the way to draw it. */
record Series(String name, Style style, List<Point> points) {
  enum Style {
    LINE,
    DASHED,
    STEPS,
    /** A broad staircase that lies over a part of another series. */
    HIGHLIGHT,
    MARKERS,
    LINE_AND_MARKERS;

    boolean hasLine() {
      return this != MARKERS;
    }

    boolean hasFixedColour() {
      return this == DASHED || this == HIGHLIGHT;
    }

    boolean hasMarkers() {
      return this == MARKERS || this == LINE_AND_MARKERS;
    }
  }

  static Series of(String name, Style style, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "The series '%s' has %s x values but %s y values.".formatted(name, x.length, y.length));
    }
    return new Series(
        name, style, IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList());
  }
}
