package org.spinladder.phasediagram.gap;

import java.util.Locale;

/** Whether a plateau survives on the infinite ladder. */
public enum PlateauVerdict {
  /** A span of field within it stays above zero by more than twice its error. */
  OPEN,
  /** Its width is zero within an error that is small against the steps of the longest ladder. */
  CLOSED,
  /** These sizes and this accuracy cannot tell. */
  UNRESOLVED;

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
