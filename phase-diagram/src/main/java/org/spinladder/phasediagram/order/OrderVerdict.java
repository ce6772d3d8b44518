package org.spinladder.phasediagram.order;

import java.util.Locale;

/** Whether a pattern survives in the bulk of the infinite ladder. */
public enum OrderVerdict {
  /** Its amplitude settles at a value above zero. */
  ORDERED,
  /** Its amplitude dies out away from the ends. */
  ABSENT,
  /** These sizes and this accuracy cannot tell. */
  UNRESOLVED;

  /** The phase at M = 0 on antiferromagnetic rungs, if this is the verdict on columnar dimers. */
  public String zeroFieldPhase() {
    return switch (this) {
      case ORDERED -> "columnar-dimer";
      case ABSENT -> "rung-singlet";
      case UNRESOLVED -> toString();
    };
  }

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
