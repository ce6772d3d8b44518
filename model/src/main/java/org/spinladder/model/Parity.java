package org.spinladder.model;

import java.util.Locale;

/** The eigenvalue of the leg swap P = Π (2 S_u·S_l + 1/2): −1 for each rung singlet. */
public enum Parity {
  EVEN,
  ODD;

  /** +1 or −1. */
  public int sign() {
    return this == EVEN ? 1 : -1;
  }

  /** {@code even} or {@code odd}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
