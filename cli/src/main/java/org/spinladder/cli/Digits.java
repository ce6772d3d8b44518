package org.spinladder.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people. JSON and CSV keep every digit instead. */
final class Digits {
  private Digits() {}

  /** Twelve decimals, or an exponent where those would say too little or too much. */
  static String energy(double value) {
    return decimals(value, 12, value);
  }

  /** A column's entry: {@code scale}, its typical size, decides whether it takes an exponent. */
  static String decimals(double value, int count, double scale) {
    double size = Math.abs(scale);
    boolean plain = size == 0 || (size >= 1e-3 && size < 1e7);
    String text = String.format(Locale.ROOT, "%." + count + (plain ? "f" : "e"), value);
    return text.matches("-0\\.0*") ? text.substring(1) : text;
  }

  /** An expectation value of order one. */
  static String observable(double value) {
    return decimals(value, 8, 1);
  }

  static String error(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value);
  }

  /** As a user would type it, to ten significant digits. */
  static String brief(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
    return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
