package org.spinladder.model;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An angle, held in units of π so that the right angle, where a coupling vanishes, is exact.
 *
 * @param overPi the angle divided by π
 */
public record Angle(double overPi) {
  private static final Pattern TEXT =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)\\s*(pi|π|deg|°|rad)?");

  /** Refuses NaN and infinity. */
  public Angle {
    if (!Double.isFinite(overPi)) {
      throw new RefusedException("An angle must be a finite number, not " + overPi + ".");
    }
    overPi += 0.0; // turns -0.0 into 0.0, so that equal angles are equal records
  }

  /** The angle {@code multiple} × π. */
  public static Angle ofPi(double multiple) {
    return new Angle(multiple);
  }

  /** Reads {@code 0.172pi}, {@code 31deg} or {@code 0.54rad}. Only zero may go without a unit. */
  public static Angle parse(String text) {
    Matcher match = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      throw new RefusedException(
          "'" + text + "' is not an angle: write it like 0.172pi, 31deg or 0.54rad.");
    }
    double value = Double.parseDouble(match.group(1));
    String unit = match.group(2);
    if (unit == null && value != 0) {
      throw new RefusedException(
          "The angle %1$s needs its unit: write %1$spi, %1$sdeg or %1$srad."
              .formatted(match.group(1)));
    }
    return switch (unit == null ? "pi" : unit) {
      case "deg", "°" -> ofPi(value / 180);
      case "rad" -> ofPi(value / Math.PI);
      default -> ofPi(value);
    };
  }

  /** The angle in radians. */
  public double radians() {
    return overPi * Math.PI;
  }

  /** The sine, exactly zero at multiples of π. */
  public double sin() {
    return overPi % 1 == 0 ? 0 : StrictMath.sin(radians());
  }

  /** The cosine, exactly zero at odd multiples of π/2. */
  public double cos() {
    return Math.abs(overPi % 1) == 0.5 ? 0 : StrictMath.cos(radians());
  }

  /** A form that {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return overPi + "pi";
  }
}
