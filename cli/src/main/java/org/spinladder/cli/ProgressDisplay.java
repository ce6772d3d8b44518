package org.spinladder.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Progress;

/**
 * Shows progress on standard error: a bar on a terminal, and otherwise lines that grow sparser as
 * the job goes on. A job that is over within a second shows nothing.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final long QUIET_MILLIS = 1_000;
  private static final long LONGEST_PAUSE_MILLIS = 60_000;

  /** The room for the bar with its percentage and clock. */
  private static final int BAR_COLUMNS = 42;

  private final PrintWriter err;
  private final int columns;
  private final LongSupplier elapsedMillis;
  private long nextMillis = QUIET_MILLIS;
  private @Nullable ProgressBar bar;
  private volatile boolean closed;

  /** Takes the width of the terminal, or zero if standard error is not one. */
  ProgressDisplay(PrintWriter err, int columns, LongSupplier elapsedMillis) {
    this.err = err;
    this.columns = columns;
    this.elapsedMillis = elapsedMillis;
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher passes its width. */
  static ProgressDisplay on(PrintWriter err) {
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
    int percent = (int) Math.max(0, Math.min(100, 100 * done));
    if (columns > 0) {
      if (bar == null) {
        bar = newBar(now);
      }
      bar.stepTo(percent).setExtraMessage(fitted(status));
    } else {
      err.printf(Locale.ROOT, "%3d%% after %d s: %s%n", percent, now / 1000, status);
      nextMillis = now + Math.min(LONGEST_PAUSE_MILLIS, 2_000 + now / 3);
    }
  }

  /** Wipes the bar, so that the result or a refusal starts on a clean line. */
  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      bar.close();
      err.print("\r" + " ".repeat(columns - 1) + "\r");
      err.flush();
    }
  }

  /** A status of constant width, which neither squeezes the bar out nor makes it jitter. */
  private String fitted(String status) {
    int width = Math.max(0, Math.min(columns - BAR_COLUMNS, 3 * columns / 5));
    return (status + " ".repeat(width)).substring(0, width);
  }

  private ProgressBar newBar(long now) {
    return ProgressBar.builder()
        .setInitialMax(100)
        .startsFrom(0, Duration.ofMillis(now))
        .setStyle(ProgressBarStyle.ASCII)
        .hideEta()
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
        .build();
  }

  private void draw(String line) {
    synchronized (err) {
      if (!closed) {
        err.print("\r" + line);
        err.flush();
      }
    }
  }
}
