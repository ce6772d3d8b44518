package org.spinladder.benchmarks.internal;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Repeats work until the JIT is done with it, which takes longer on a slow or busy machine. */
public final class WarmUp {
  /** Long enough to see the end of the longest compilation. */
  private static final double ROUND_SECONDS = 2;

  /** The share of a round that the JIT may still be at work. */
  private static final double QUIET = 0.1;

  private static final double MOST_SECONDS = 60;

  private WarmUp() {}

  public static void by(Runnable work) {
    Stopwatch total = new Stopwatch();
    boolean compiling;
    do {
      Stopwatch round = new Stopwatch();
      double before = compilerSeconds();
      while (round.seconds() < ROUND_SECONDS) {
        work.run();
      }
      compiling = compilerSeconds() - before > QUIET * round.seconds();
    } while (compiling && total.seconds() < MOST_SECONDS);
  }

  private static double compilerSeconds() {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    return jit == null || !jit.isCompilationTimeMonitoringSupported()
        ? 0
        : jit.getTotalCompilationTime() / 1e3;
  }
}
