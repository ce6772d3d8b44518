package org.spinladder.phasediagram.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

  /** The fit at some x, with the most by which the errors of the points can move it. */
  public Estimate at(double x) {
    double[][] design = points.stream().map(point -> powers(point.x)).toArray(double[][]::new);
    RealVector weights =
        new QRDecomposition(MatrixUtils.createRealMatrix(design))
            .getSolver()
            .getInverse()
            .preMultiply(MatrixUtils.createRealVector(powers(x)));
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
    Estimate fit = at(0);
    double spread =
        Arrays.stream(rivals).map(rival -> Math.abs(rival - fit.value())).max().orElse(0);
    for (int count = 2; count <= QUADRATIC; count++) {
      spread = Math.max(spread, Math.abs(last(count).at(0).value() - fit.value()));
    }
    double way = Math.abs(last().value() - fit.value());
    // Without a quadratic, nothing tests the fit; and one point tells only the scale.
    double doubt =
        switch (points.size()) {
          case 1 -> Math.abs(fit.value());
          case 2 -> way;
          default -> LEAST_DOUBT * way;
        };
    return new Estimate(fit.value(), spread + doubt + fit.error());
  }

  /** In units of the smallest x, so that the fit is well conditioned. */
  private double[] powers(double x) {
    double scaled = x / points.get(points.size() - 1).x;
    return IntStream.range(0, Math.min(QUADRATIC, points.size()))
        .mapToDouble(power -> Math.pow(scaled, power))
        .toArray();
  }
}
