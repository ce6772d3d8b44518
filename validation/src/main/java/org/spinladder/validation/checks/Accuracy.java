package org.spinladder.validation.checks;

import static org.spinladder.validation.Tolerance.within;

import org.spinladder.reports.Decimals;
import org.spinladder.validation.Tolerance;

/**
 * The accuracy that an engine is asked for, and the deviation that follows from it.
 *
 * @param asked the engine's tolerance
 */
public record Accuracy(double asked) {
  /** An engine's error is an estimate, and the true distance is promised within this many. */
  public static final double MARGIN = 3;

  /** What ED is asked for where it is the reference. */
  public static final Accuracy REFERENCE = new Accuracy(1e-11);

  /** For one energy against an exact value. */
  public Tolerance tolerance() {
    return toleranceOf(1);
  }

  /** For a sum, a difference or a comparison of this many computed energies. */
  public Tolerance toleranceOf(int energies) {
    String each = energies == 1 ? "" : " of each of " + energies + " energies";
    return within(
        energies * MARGIN * asked,
        "three times the " + Decimals.rounded(asked, 3) + " asked" + each);
  }

  /** For one energy against that of ED at the {@link #REFERENCE} accuracy. */
  public Tolerance againstEd() {
    return tolerance().plus(REFERENCE.asked, "the accuracy of ED");
  }

  /** For one energy against a value that is printed to twelve decimals. */
  public Tolerance againstTwelveDecimals() {
    return tolerance().plus(1e-12, "the last digit of the value");
  }
}
