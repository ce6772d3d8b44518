package org.spinladder.reports;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as short text, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Thirteen significant digits, which is all that any engine resolves. */
  public static String of(double value) {
    return rounded(value, 13);
  }

  /** At most {@code digits} significant digits, such as {@code 0.25} or {@code 3.1e-9}. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -3 && exponent < 9
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
