package org.spinladder.phasediagram.gap;

/**
 * A number with its error bar; both are NaN where there is none.
 *
 * @param value the number
 * @param error an estimate of its distance from the true value
 */
public record Estimate(double value, double error) {
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

  /** Whether there is a number. */
  public boolean exists() {
    return !Double.isNaN(value);
  }
}
