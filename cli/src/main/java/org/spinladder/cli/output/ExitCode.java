package org.spinladder.cli.output;

/** How a command ends. */
public final class ExitCode {
  public static final int DONE = 0;

  /** A check failed or the accuracy was not reached; the result is still printed. */
  public static final int FAILED = 1;

  /** Bad input or a job too large; nothing is written. */
  public static final int REFUSED = 2;

  private ExitCode() {}

  public static int of(boolean succeeded) {
    return succeeded ? DONE : FAILED;
  }
}
