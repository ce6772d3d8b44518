package org.spinladder.reports.figure;

/** A point, in the units of the data or in pixels from the top left. */
record Point(double x, double y) {
  Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** The point that lies a share of the way to another. */
  Point towards(Point other, double share) {
    return plus(share * (other.x - x), share * (other.y - y));
  }
}
