package org.spinladder.exactdiag;

import org.spinladder.model.Progress;

/** How an engine is to work. */
record Settings(double tolerance, long seed, int threads, Progress progress) {
  Settings with(Progress listener) {
    return new Settings(tolerance, seed, threads, listener);
  }
}
