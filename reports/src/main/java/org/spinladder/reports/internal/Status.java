package org.spinladder.reports.internal;

import java.util.Locale;

/** How a check ended. */
public enum Status {
  PASSED,
  /** A value was not as expected. */
  FAILED,
  /** It threw something else, or never finished. */
  BROKEN,
  SKIPPED;

  /** Whether this fails the run. */
  public boolean fails() {
    return this == FAILED || this == BROKEN;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
