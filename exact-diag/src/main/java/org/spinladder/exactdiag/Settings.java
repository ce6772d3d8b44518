package org.spinladder.exactdiag;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Progress;

/** How an engine is to work. */
record Settings(
    double tolerance,
    long seed,
    int threads,
    Progress progress,
    @Nullable Consumer<PartialLevels> observer,
    Set<QuantumNumbers> ruledOut) {
  Settings with(Progress listener) {
    return new Settings(tolerance, seed, threads, listener, observer, ruledOut);
  }

  Settings with(long otherSeed, int otherThreads) {
    return new Settings(tolerance, otherSeed, otherThreads, progress, observer, ruledOut);
  }

  Settings with(@Nullable Consumer<PartialLevels> listener, Set<QuantumNumbers> skipped) {
    return new Settings(tolerance, seed, threads, progress, listener, skipped);
  }
}
