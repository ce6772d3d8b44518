package org.spinladder.model.internal;

import java.util.concurrent.CancellationException;

/** How a computation ends when its thread is interrupted. */
public final class Interruption {
  private Interruption() {}

  /** Throws a {@link CancellationException} if this thread is interrupted, which it then stays. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancellation();
    }
  }

  /** What to throw in place of an {@link InterruptedException}. It interrupts the thread again. */
  public static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return new CancellationException("The computation was interrupted.");
  }
}
