package org.spinladder.benchmarks.internal;

import java.time.Duration;

/** Wall time, and the CPU time of the whole process, with the compiler's and the collector's. */
public final class Stopwatch {
  private final Duration cpuStart = cpuTime();
  private final long start = System.nanoTime();

  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** A line that holds both times since this was made. */
  public Line lap() {
    return new Line()
        .with("seconds", seconds())
        .with("cpuSeconds", cpuTime().minus(cpuStart).toNanos() / 1e9);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
