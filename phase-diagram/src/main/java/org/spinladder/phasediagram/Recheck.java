package org.spinladder.phasediagram;

import java.util.Locale;

/**
 * The standing of an energy with regard to convexity. One that lies above the convex hull of E(M)
 * marks either a jump of the magnetization or a solver that is stuck.
 */
public enum Recheck {
  /** It lies on the hull within its error, so nothing was suspected. */
  UNNEEDED,
  /** A further start found a lower energy, which lies on the hull. */
  LOWERED,
  /** It lies above the hull, and two starts agree on it. */
  CONFIRMED,
  /** It lies above the hull, and only one start has found it. */
  UNCONFIRMED;

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
