package org.spinladder.runner;

import java.lang.management.ManagementFactory;

/** The time that one thread spends between its pauses. Any thread may read it. */
final class Stopwatch {
  private double seconds;
  private double cpuSeconds;
  private long since;
  private long cpuSince;
  private boolean running;

  /** Counts the time of an earlier run. */
  synchronized void add(double earlier) {
    seconds += earlier;
    cpuSeconds += earlier;
  }

  synchronized void resume() {
    since = System.nanoTime();
    cpuSince = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    running = true;
  }

  synchronized void pause() {
    if (running) {
      seconds = seconds();
      cpuSeconds +=
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuSince) * 1e-9;
      running = false;
    }
  }

  /** By the clock. */
  synchronized double seconds() {
    return seconds + (running ? (System.nanoTime() - since) * 1e-9 : 0);
  }

  /** Of that thread, up to its last pause. */
  synchronized double cpuSeconds() {
    return cpuSeconds;
  }
}
