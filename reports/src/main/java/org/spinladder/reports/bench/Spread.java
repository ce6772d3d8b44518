package org.spinladder.reports.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spinladder.reports.Decimals;

/**
 * The median and the range of repeated measurements; NaN if there are none.
 *
 * @param median the middle value, or the mean of the middle two
 * @param least the smallest
 * @param most the largest
 */
record Spread(double median, double least, double most) {
  static final String NONE = "–";

  static <T> Spread of(List<T> items, ToDoubleFunction<T> quantity) {
    return of(items.stream().mapToDouble(quantity).toArray());
  }

  static Spread of(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int n = sorted.length;
    return n == 0
        ? new Spread(Double.NaN, Double.NaN, Double.NaN)
        : new Spread((sorted[(n - 1) / 2] + sorted[n / 2]) / 2, sorted[0], sorted[n - 1]);
  }

  /** Three digits, or a dash for what was not measured. */
  static String text(double value) {
    return Double.isFinite(value) ? Decimals.rounded(value, 3) : NONE;
  }

  Spread times(double factor) {
    return new Spread(factor * median, factor * least, factor * most);
  }

  @Override
  public String toString() {
    return text(median) + (least < most ? " (" + text(least) + "–" + text(most) + ")" : "");
  }
}
