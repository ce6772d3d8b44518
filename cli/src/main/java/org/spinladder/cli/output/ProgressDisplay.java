package org.spinladder.cli.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.spinladder.model.Progress;

/**
 * Shows progress on standard error: one line that is redrawn on a terminal, and otherwise lines
 * that grow sparser as the job goes on. A job that is over within a second shows nothing.
 */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final long QUIET_MILLIS = 1_000;
  private static final long REDRAW_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 60_000;

  private final PrintWriter err;
  private final int columns;
  private final LongSupplier elapsedMillis;
  private long nextMillis = QUIET_MILLIS;
  private boolean drawn;
  private boolean closed;

  /** Takes the width of the terminal, or zero if standard error is not one. */
  ProgressDisplay(PrintWriter err, int columns, LongSupplier elapsedMillis) {
    this.err = err;
    this.columns = columns;
    this.elapsedMillis = elapsedMillis;
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher passes its width. */
  public static ProgressDisplay on(PrintWriter err) {
    long start = System.nanoTime();
    int columns = Integer.getInteger("spinladder.columns", 0);
    return new ProgressDisplay(err, columns, () -> (System.nanoTime() - start) / 1_000_000);
  }

  @Override
  public synchronized void report(double done, String status) {
    long now = elapsedMillis.getAsLong();
    if (closed || now < nextMillis) {
      return;
    }
    // Nothing done means that the time left is not known, of which a share would say nothing.
    String share =
        done > 0 ? String.format(Locale.ROOT, "%3d%% ", (int) Math.min(100, 100 * done)) : "";
    String head = share + "after " + now / 1000 + " s: ";
    if (columns > 0) {
      draw(fitted(head, status));
      nextMillis = now + REDRAW_MILLIS;
    } else {
      err.println(head + status);
      nextMillis = now + Math.min(LONGEST_PAUSE_MILLIS, 2_000 + now / 3);
    }
  }

  /** Prints a sentence on a line of its own. */
  public synchronized void note(String sentence) {
    wipe();
    err.println(sentence);
  }

  /** Wipes the line, so that the result or a refusal starts on a clean one. */
  @Override
  public synchronized void close() {
    closed = true;
    wipe();
  }

  /** A status ends with its error and the time left, so a narrow terminal loses the beginning. */
  private String fitted(String head, String status) {
    String line = head + status;
    return line.length() < columns
        ? line
        : "…" + line.substring(Math.min(line.length(), line.length() - columns + 2));
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, columns - 1 - line.length())));
    err.flush();
    drawn = true;
  }

  private void wipe() {
    if (drawn) {
      draw("");
      err.print("\r");
      err.flush();
      drawn = false;
    }
  }
}
