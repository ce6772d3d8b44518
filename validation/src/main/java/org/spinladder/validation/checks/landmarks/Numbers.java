package org.spinladder.validation.checks.landmarks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Decimals;

/** Numbers as the findings give them. */
final class Numbers {
  private Numbers() {}

  /** Such as {@code 0.0501 ± 0.0011}: the value to the second digit of its error. */
  static String of(Estimate number) {
    if (!number.exists() || !(number.error() > 0)) {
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

  /** Marks a result that fell short of its tolerance. */
  static String mark(Object result, boolean converged) {
    return result + (converged ? "" : " (not converged)");
  }

  private static String round(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
