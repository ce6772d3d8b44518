package org.spinladder.phasediagram.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.spinladder.phasediagram.gap.Estimate;

/**
 * A quantity at a few small x, such as 1/N, and its extrapolation to x = 0. The fit is the
 * least-squares quadratic, or the line through two points, or the value of one.
 *
 * @param points in the order of falling x, which is above zero; at least one
 */
public record LimitFit(List<Point> points) {
  /** A quadratic needs this many points. */
  public static final int QUADRATIC = 3;

  /** Fits can agree by chance: none is trusted to better than this share of the way it goes. */
  private static final double LEAST_DOUBT = 0.1;

  /** The quantity at one x. */
  public record Point(double x, Estimate y) {}

  /** Takes a point from each item. */
  public static <T> LimitFit of(List<T> items, ToDoubleFunction<T> x, Function<T, Estimate> y) {
    return new LimitFit(
        items.stream().map(item -> new Point(x.applyAsDouble(item), y.apply(item))).toList());
  }

  /** The value at the smallest x. */
  public Estimate last() {
    return points.get(points.size() - 1).y;
  }

  /** The points with the smallest x; all if there are fewer. */
  public LimitFit last(int count) {
    return new LimitFit(points.subList(Math.max(0, points.size() - count), points.size()));
  }

  /** Every two of the points. */
  public List<LimitFit> pairs() {
    List<LimitFit> pairs = new ArrayList<>();
    for (int second = 1; second < points.size(); second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(new LimitFit(List.of(points.get(first), points.get(second))));
      }
    }
    return pairs;
  }

  /** The fit at some x, with the most by which the errors of the points can move it. */
  public Estimate at(double x) {
    return at(x, IntStream.range(0, Math.min(QUADRATIC, points.size())).toArray());
  }

  /** The same for a fit of other powers of x, which are no more than the points. */
  public Estimate at(double x, int... powers) {
    double[][] design =
        points.stream().map(point -> terms(point.x, powers)).toArray(double[][]::new);
    RealVector weights =
        new QRDecomposition(MatrixUtils.createRealMatrix(design))
            .getSolver()
            .getInverse()
            .preMultiply(MatrixUtils.createRealVector(terms(x, powers)));
    double value = 0;
    double error = 0;
    for (int i = 0; i < points.size(); i++) {
      value += weights.getEntry(i) * points.get(i).y.value();
      error += Math.abs(weights.getEntry(i)) * points.get(i).y.error();
    }
    return new Estimate(value, error);
  }

  /**
   * The fit at x = 0. A quadratic through three points has no residual, so its error reaches the
   * furthest rival: the line through the last two points, the quadratic through the last three, and
   * any that the caller knows of.
   */
  public Estimate limit(double... rivals) {
    return around(at(0).value(), rivals);
  }

  /** The middle of the range of the fit and those rivals, with an error that reaches both ends. */
  public Estimate range(double... rivals) {
    var limits = limits(rivals).summaryStatistics();
    return around((limits.getMin() + limits.getMax()) / 2, rivals);
  }

  /** What the fit and each rival give at x = 0. */
  public DoubleStream limits(double... rivals) {
    return DoubleStream.concat(
        IntStream.of(2, QUADRATIC, points.size()).mapToDouble(count -> last(count).at(0).value()),
        Arrays.stream(rivals));
  }

  private Estimate around(double centre, double[] rivals) {
    double spread = limits(rivals).map(limit -> Math.abs(limit - centre)).max().orElseThrow();
    double way = Math.abs(last().value() - centre);
    // Without a quadratic, nothing tests the fit; and one point tells only the scale.
    double doubt =
        switch (points.size()) {
          case 1 -> Math.abs(centre);
          case 2 -> way;
          default -> LEAST_DOUBT * way;
        };
    return new Estimate(centre, spread + doubt + at(0).error());
  }

  /** In units of the smallest x, so that the fit is well conditioned. */
  private double[] terms(double x, int[] powers) {
    double scaled = x / points.get(points.size() - 1).x;
    return Arrays.stream(powers).mapToDouble(power -> Math.pow(scaled, power)).toArray();
  }
}
