package org.spinladder.reports;

import java.util.Locale;

/** What a check has made of one of the paper's claims. */
public enum Verdict {
  /** The claim holds as stated. */
  CONFIRMED,
  /** It holds once it is mended, and the finding gives the right statement. */
  CORRECTED,
  /** The computation contradicts it. */
  NOT_REPRODUCED,
  /** The error bar is too wide to tell, and the finding says what it would take. */
  UNRESOLVED,
  /** Its check did not run, and the finding says why. */
  SKIPPED;

  /** Such as {@code not reproduced}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
