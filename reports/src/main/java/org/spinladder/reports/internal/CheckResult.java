package org.spinladder.reports.internal;

import java.math.BigDecimal;

/**
 * What became of one check.
 *
 * @param check which one
 * @param status how it ended
 * @param message why it failed or was skipped
 * @param trace the stack trace of a failure
 * @param timing when and where it ran
 * @param findings what it recorded
 */
public record CheckResult(
    Check check, Status status, String message, String trace, Timing timing, Findings findings) {

  /** Takes the verdicts of a check that did not pass out of its findings. */
  public CheckResult {
    findings = findings.after(status);
  }

  /**
   * A check.
   *
   * @param id the same in every run
   * @param group what it and its neighbours show
   * @param claim the sentence that it tests
   * @param method its class and method
   */
  public record Check(String id, String group, String claim, String method) {}

  /** Start and end in milliseconds since 1970, and the name of the thread. */
  public record Timing(long start, long stop, String thread) {
    /** The duration, to the millisecond. */
    String seconds() {
      return BigDecimal.valueOf(stop - start, 3).toPlainString();
    }
  }
}
