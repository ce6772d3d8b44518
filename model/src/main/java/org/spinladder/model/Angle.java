package org.spinladder.model;

/**
 * An angle, held in units of π so that the right angle, where a coupling vanishes, is exact.
 *
 * @param overPi the angle divided by π
 */
public record Angle(double overPi) {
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

  /**
   * Reads an angle as people write it: {@code 0.172pi}, {@code 3pi/16}, {@code 3/16 π}, {@code
   * -0.1*pi}, {@code 31deg}, {@code 31°} or {@code 0.54rad}. Only zero may go without a unit.
   */
  public static Angle parse(String text) {
    return ofPi(AngleText.overPi(text));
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
