package org.spinladder.benchmarks.vmps;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/**
 * Solves the half-magnetized ladder (1, 0.1, 0.06) of 48 rungs to 1e-7, on one thread and with no
 * parity given, once for each of several seeds. It prints one JSON object for each solve; the first
 * also loads the native libraries and warms the compiler.
 */
final class SolveBenchmark {
  private static final int SOLVES = 6;

  private SolveBenchmark() {}

  public static void main(String[] arguments) {
    Ladder ladder = Ladder.open(48, Couplings.of(1, 0.1, 0.06));
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    for (int seed = 1; seed <= SOLVES; seed++) {
      long start = System.nanoTime();
      long cpuStart = clock.getCurrentThreadCpuTime();
      VmpsState state = Vmps.withTolerance(1e-7).seed(seed).solve(ladder, Sector.sz(24));
      System.out.printf(
          Locale.ROOT,
          "{\"energy\": %s, \"seconds\": %.3f, \"cpuSeconds\": %.3f}%n",
          state.energy(),
          (System.nanoTime() - start) / 1e9,
          (clock.getCurrentThreadCpuTime() - cpuStart) / 1e9);
    }
  }
}
