package org.spinladder.validation.checks.landmarks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Decimals;

/** Numbers as the findings give them. */
final class Numbers {
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

  private Numbers() {}

  /** Such as {@code 0.0501 ± 0.0011}: the value to the second digit of its error. */
  static String of(Estimate number) {
    if (!number.exists()) {
      return "not converged";
    }
    if (!(number.error() > 0)) {
      return Decimals.rounded(number.value(), 4);
    }
    int places = Math.max(0, 1 - (int) Math.floor(Math.log10(number.error())));
    return round(number.value(), places) + " ± " + round(number.error(), places);
  }

  /** An angle in units of π, such as {@code 0.35π}. */
  static String pi(double multiple) {
    return Decimals.rounded(multiple, 4) + "π";
  }

  /** The same with its error. */
  static String pi(Estimate multiple) {
    return "(" + of(multiple) + ")π";
  }

  /** Such as {@code 0.1π to 0.3π}: the range of some angles, of which there is at least one. */
  static String range(DoubleStream multiples) {
    var all = multiples.summaryStatistics();
    return pi(all.getMin()) + (all.getMax() > all.getMin() ? " to " + pi(all.getMax()) : "");
  }

  /** The same quantity in another unit. */
  static Estimate times(Estimate number, double factor) {
    return new Estimate(factor * number.value(), factor * number.error());
  }

  private static String round(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
