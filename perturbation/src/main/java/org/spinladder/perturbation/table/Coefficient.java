package org.spinladder.perturbation.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A number as a user wrote it.
 *
 * @param rounding half a unit of the last digit of a decimal, and zero for a fraction
 */
record Coefficient(BigFraction value, BigFraction rounding, String text) {
  /** A decimal that is coarser than this cannot tell a coefficient from its neighbours. */
  private static final BigFraction COARSEST = new BigFraction(1, 1000);

  /** Room for the last digits of a value that was computed in double precision. */
  private static final BigFraction FINEST = new BigFraction(1, 1_000_000_000_000L);

  private static final Pattern FRACTION =
      Pattern.compile("([+-]?) *(?:(\\d{1,40}) +)?(\\d{1,40}) */ *(\\d{1,40})");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]? *(?:\\d{1,40}[.,]?\\d{0,60}|[.,]\\d{1,60})(?:[eE][+-]?\\d{1,3})?");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}.*|\\d{1,2}[-./ ]+\\p{L}{3,9}\\.?(?:[-./ ]+\\d+)?|\\p{L}{3,9}[-./ ]+\\d+");

  /** Reads {@code -3/32}, the mixed {@code 1 1/8}, or a decimal with a point or a comma. */
  static Coefficient parse(String cell) {
    Matcher fraction = FRACTION.matcher(cell);
    if (fraction.matches() && new BigInteger(fraction.group(4)).signum() != 0) {
      BigFraction size =
          new BigFraction(new BigInteger(fraction.group(3)), new BigInteger(fraction.group(4)))
              .add(new BigInteger(Objects.requireNonNullElse(fraction.group(2), "0")));
      return new Coefficient(
          fraction.group(1).equals("-") ? size.negate() : size, BigFraction.ZERO, cell);
    }
    if (DECIMAL.matcher(cell).matches()) {
      BigDecimal decimal = new BigDecimal(cell.replace(" ", "").replace(',', '.'));
      BigFraction lastDigit = new BigFraction(10).pow(-decimal.scale());
      BigFraction rounding = decimal.scale() > 0 ? lastDigit.divide(2) : BigFraction.ZERO;
      return new Coefficient(lastDigit.multiply(decimal.unscaledValue()), rounding, cell);
    }
    throw Cells.unreadable(
        "coefficient",
        cell,
        DATE.matcher(cell).matches()
            ? "looks like a fraction that a spreadsheet turned into a date: format that column as text"
            : "is neither a fraction like -3/32 nor a decimal");
  }

  static Coefficient sum(List<Coefficient> parts) {
    return new Coefficient(
        parts.stream().map(Coefficient::value).reduce(BigFraction::add).orElseThrow(),
        parts.stream().map(Coefficient::rounding).reduce(BigFraction::add).orElseThrow(),
        parts.stream().map(Coefficient::text).collect(Collectors.joining(" + ")));
  }

  /** Whether this is the exact value, or a decimal rounded from it that is right to 0.1%. */
  boolean matches(BigFraction exact) {
    BigFraction distance = value.subtract(exact).abs();
    if (rounding.equals(BigFraction.ZERO) || exact.equals(BigFraction.ZERO)) {
      return distance.equals(BigFraction.ZERO);
    }
    BigFraction relative = distance.divide(exact.abs());
    return relative.compareTo(FINEST) <= 0
        || (distance.compareTo(rounding) <= 0 && relative.compareTo(COARSEST) <= 0);
  }
}
