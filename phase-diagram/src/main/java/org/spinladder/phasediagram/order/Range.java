package org.spinladder.phasediagram.order;

import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;

/** The values that a quantity may have; both ends are NaN where nothing is known. */
record Range(double low, double high) {
  static final Range UNKNOWN = new Range(Double.NaN, Double.NaN);

  static Range of(Estimate number) {
    return new Range(number.value() - number.error(), number.value() + number.error());
  }

  /**
   * The limit N → ∞ of a quantity that converges as 1/N or faster, from ascending sizes. It lies
   * between the value of the longest and the limits of the polynomials in 1/N through the longest
   * two and three, each with the errors that it magnifies.
   */
  static Range ofLimit(List<Integer> rungs, List<Estimate> values) {
    int count = rungs.size();
    Range hull = of(values.get(count - 1));
    for (int first = count - 2; first >= Math.max(0, count - 3); first--) {
      Range fit = of(polynomial(rungs.subList(first, count), values.subList(first, count)));
      hull = new Range(Math.min(hull.low, fit.low), Math.max(hull.high, fit.high));
    }
    return hull;
  }

  /** Lagrange's formula at 1/N = 0. */
  private static Estimate polynomial(List<Integer> rungs, List<Estimate> values) {
    double value = 0;
    double error = 0;
    for (int i = 0; i < rungs.size(); i++) {
      double weight = 1;
      for (int j = 0; j < rungs.size(); j++) {
        weight *= i == j ? 1 : (double) rungs.get(i) / (rungs.get(i) - rungs.get(j));
      }
      value += weight * values.get(i).value();
      error += Math.abs(weight) * values.get(i).error();
    }
    return new Estimate(value, error);
  }

  /** The part that a magnitude can take. */
  Range notNegative() {
    return new Range(Math.max(0, low), Math.max(0, high));
  }

  /** The middle, with an error that reaches both ends. */
  Estimate estimate() {
    return new Estimate((low + high) / 2, (high - low) / 2);
  }
}
