package org.spinladder.phasediagram.scan;

import org.spinladder.phasediagram.gap.Fraction;

/**
 * Two close points with the same α or the same β, between which a plateau stops being open.
 *
 * @param inside the last point at which it is open
 * @param outside the first at which it is closed or unresolved
 */
public record Boundary(ScanRow inside, ScanRow outside) {
  /** The plateau. */
  public Fraction fraction() {
    return inside.fraction();
  }

  /** Whether it is β that varies between the two points. */
  public boolean alongBeta() {
    return inside.alpha().equals(outside.alpha());
  }
}
