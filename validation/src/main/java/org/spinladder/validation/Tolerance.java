package org.spinladder.validation;

/**
 * The deviation that a check allows, and why.
 *
 * @param size an absolute deviation
 * @param reason a phrase that the reports show beside it
 */
public record Tolerance(double size, String reason) {
  /** Refuses a tolerance that nothing could miss, or that has no reason. */
  public Tolerance {
    if (!(size >= 0 && Double.isFinite(size)) || reason.isBlank()) {
      throw new IllegalArgumentException(
          "A tolerance needs a finite size and a reason, not " + size + " and '" + reason + "'.");
    }
  }

  /** For example {@code within(1e-10, "only rounding remains")}. */
  public static Tolerance within(double size, String reason) {
    return new Tolerance(size, reason);
  }

  /** This and a further allowance, with both reasons. */
  public Tolerance plus(double more, String why) {
    return new Tolerance(size + more, reason + ", plus " + why);
  }
}
