package org.spinladder.phasediagram.infinite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.infinite.InfiniteCurve.Point;

/**
 * The field h(x) = de/dx on a stretch of the grid without plateaux or jumps, whose end fields are
 * known. It is reconstructed as in the piecewise parabolic method of Colella and Woodward: first
 * the field at each node, and then in each step a rising function whose mean is the step's chord.
 * At a plateau's edge M(h) has a square root, but h(x) is a plain parabola.
 */
final class SmoothBranch {
  /** Enough for straight lines between the points to follow a square root to 1/200 of a step. */
  private static final int POINTS_PER_STEP = 16;

  /**
   * The least share of a range that a field keeps from its ends, where the curve would feign a
   * jump. The flattest edge, h ∝ x⁴ from a quartic band, needs 0.13.
   */
  private static final double CLEARANCE = 0.1;

  private final EnergyGrid grid;
  private final int first;
  private final int last;
  private final Estimate start;
  private final Estimate end;

  /** The branch from node {@code first} at field {@code start} to {@code last} at {@code end}. */
  SmoothBranch(EnergyGrid grid, int first, Estimate start, int last, Estimate end) {
    this.grid = grid;
    this.first = first;
    this.last = last;
    this.start = start;
    this.end = end;
  }

  /**
   * The points from the first node to the last.
   *
   * @param doubt a further error of the field at each node
   */
  List<Point> points(IntToDoubleFunction doubt) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(start.value(), grid.magnetization(first), start.error()));
    Estimate below = start;
    for (int node = first + 1; node <= last; node++) {
      Estimate above = node == last ? end : field(node, doubt.applyAsDouble(node));
      points.addAll(step(node - 1, below, above));
      points.add(new Point(above.value(), grid.magnetization(node), above.error()));
      below = above;
    }
    return points;
  }

  /** The points strictly within a step. They crowd towards its ends, where an edge may be. */
  private List<Point> step(int node, Estimate below, Estimate above) {
    Estimate chord = grid.chord(node, node + 1);
    double rise = above.value() - below.value();
    double mean = rise > 0 ? (chord.value() - below.value()) / rise : 0.5;
    double kept = clear(mean, 0, 1);
    // A branch of one step has no inner node whose error would tell how smooth it is.
    double shapeError = last - first == 1 ? rise / 4 : Math.max(below.error(), above.error());
    double meanError = chord.error() + Math.abs(kept - mean) * rise;
    List<Point> points = new ArrayList<>();
    for (int i = 1; i < POINTS_PER_STEP; i++) {
      double t = (1 - Math.cos(Math.PI * i / POINTS_PER_STEP)) / 2;
      // Beside a narrow plateau the shape can be wrong by all that the field has risen.
      double misshapen = Math.min(shapeError, 2 * rise * Math.min(t, 1 - t));
      double error =
          Math.max((1 - t) * below.error() + t * above.error(), misshapen)
              + 6 * t * (1 - t) * meanError;
      points.add(
          new Point(below.value() + rise * shape(t, kept), (node + t) / grid.steps(), error));
    }
    return points;
  }

  /** Rises from 0 to 1 with a given mean: a parabola if that is monotone, and else a power. */
  private static double shape(double t, double mean) {
    if (mean > 0.5) {
      return 1 - shape(1 - t, 1 - mean);
    }
    return mean < 1.0 / 3 ? Math.pow(t, 1 / mean - 1) : t + (6 * mean - 3) * t * (1 - t);
  }

  /** From the quartic centred on an inner node; the cubics through that node give the error. */
  private Estimate field(int node, double doubt) {
    double below = grid.slopeBelow(node);
    double above = grid.slopeAbove(node);
    Estimate quartic = derivative(node, node - 2, node + 2);
    double field = clear(quartic.value(), below, above);
    IntToDoubleFunction cubic = from -> Math.abs(derivative(node, from, from + 3).value() - field);
    // A cusp on the node fools both centred cubics, and shows on both sides.
    double oneSided =
        IntStream.of(node - 3, node)
            .filter(from -> from >= first - 1 && from + 3 <= last + 1)
            .mapToDouble(cubic)
            .min()
            .orElse(0);
    double spread =
        Math.max(oneSided, Math.max(cubic.applyAsDouble(node - 2), cubic.applyAsDouble(node - 1)));
    double convexity = Math.max(field - below, above - field);
    return new Estimate(field, Math.min(2 * spread + doubt, convexity) + quartic.error());
  }

  /**
   * The slope at a node of the polynomial through a range of nodes, with the error that their
   * energies give it. The field at an end of the branch stands in for the node beyond that end.
   */
  private Estimate derivative(int node, int from, int to) {
    double slope = 0;
    double error = 0;
    for (int source = from; source <= to; source++) {
      double weight = weight(node, from, to, source);
      Estimate datum = datum(source);
      slope += weight * datum.value();
      error += Math.abs(weight) * datum.error();
    }
    return new Estimate(slope, error);
  }

  /** Energies are scaled so that their slope against the node's number is the field. */
  private Estimate datum(int node) {
    if (node < first || node > last) {
      return node < first ? start : end;
    }
    int n = grid.steps();
    return new Estimate(n * grid.energy(node).energy(), n * grid.energy(node).error());
  }

  /** The slope at a node if the datum {@code source} is 1 and all others are 0. */
  private double weight(int node, int from, int to, int source) {
    HermiteInterpolator polynomial = new HermiteInterpolator();
    for (int i = Math.max(from, first); i <= Math.min(to, last); i++) {
      double[] value = {i == source ? 1 : 0};
      int beyond = i == first ? i - 1 : i == last ? i + 1 : i;
      if (beyond != i && from <= beyond && beyond <= to) {
        polynomial.addSamplePoint(i - node, value, new double[] {beyond == source ? 1 : 0});
      } else {
        polynomial.addSamplePoint(i - node, value);
      }
    }
    return polynomial.getPolynomials()[0].polynomialDerivative().value(0);
  }

  private static double clear(double value, double low, double high) {
    double margin = CLEARANCE * (high - low);
    return Math.max(low + margin, Math.min(high - margin, value));
  }
}
