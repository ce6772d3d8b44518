package org.spinladder.validation.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Drains a solver's stderr, so that it never blocks on it, and keeps the end. */
final class ErrorTail implements Runnable {
  private static final int MOST_BYTES = 3000;

  private final InputStream stream;
  private byte[] tail = new byte[0];
  private boolean cut;

  ErrorTail(InputStream stream) {
    this.stream = stream;
  }

  synchronized String text() {
    return (cut ? "…" : "") + new String(tail, UTF_8);
  }

  @Override
  public void run() {
    byte[] buffer = new byte[MOST_BYTES];
    try {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        append(buffer, count);
      }
    } catch (IOException e) {
      // The solver has been stopped, and what it wrote until then is kept.
    }
  }

  private synchronized void append(byte[] more, int count) {
    int kept = Math.min(tail.length, MOST_BYTES - count);
    cut |= kept < tail.length;
    tail = Arrays.copyOfRange(tail, tail.length - kept, tail.length + count);
    System.arraycopy(more, 0, tail, kept, count);
  }
}
