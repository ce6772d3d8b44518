package org.spinladder.phasediagram.gap;

import java.util.Locale;

/** Whether a plateau survives on the infinite ladder. */
public enum PlateauVerdict {
  /** The lower end of its error bar is above zero. */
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
