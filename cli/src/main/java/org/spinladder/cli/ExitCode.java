package org.spinladder.cli;

/** How a command ends. */
final class ExitCode {
  static final int DONE = 0;

  /** A check failed or the accuracy was not reached; the result is still printed. */
  static final int FAILED = 1;

  /** Bad input or a job too large; nothing is written. */
  static final int REFUSED = 2;

  private ExitCode() {}

  static int of(boolean succeeded) {
    return succeeded ? DONE : FAILED;
  }
}
