package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.figure.CutFigure;

/** Extrapolation to x = 0 of a quantity that is known at a few small x. */
final class Limit {
  private Limit() {}

  /**
   * The polynomial through all points, which come in the order of falling x. Its error is the
   * change that the first point makes, but at least a tenth of the way from the last, since that
   * change can vanish by chance; plus the points' own errors as the polynomial magnifies them.
   */
  static Estimate of(List<CutFigure.At<Estimate>> points) {
    Estimate all = polynomial(points);
    Estimate fewer = polynomial(points.subList(1, points.size()));
    double way = Math.abs(all.value() - points.get(points.size() - 1).result().value());
    return new Estimate(
        all.value(), Math.max(way / 10, Math.abs(all.value() - fewer.value())) + all.error());
  }

  private static Estimate polynomial(List<CutFigure.At<Estimate>> points) {
    if (points.size() == 1) {
      return points.get(0).result();
    }
    double[] x = points.stream().mapToDouble(CutFigure.At::x).toArray();
    double value = 0;
    double error = 0;
    for (int i = 0; i < x.length; i++) {
      double[] unit = new double[x.length];
      unit[i] = 1;
      double weight = PolynomialFunctionLagrangeForm.evaluate(x, unit, 0);
      value += weight * points.get(i).result().value();
      error += Math.abs(weight) * points.get(i).result().error();
    }
    return new Estimate(value, error);
  }
}
