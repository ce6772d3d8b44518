package org.spinladder.runner;

import java.util.concurrent.CancellationException;

/** A job was stopped before it had a first estimate of its result. */
public final class StoppedException extends CancellationException {
  private static final long serialVersionUID = 1L;

  StoppedException() {
    super("The job was stopped before its first estimate.");
  }
}
