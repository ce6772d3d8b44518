package org.spinladder.solver.internal.linalg;

/** Counts the work of one thread. */
public final class Meter {
  private long operations;
  private long products;
  private int sweeps;
  private long bytes;
  private long peakBytes;

  public long operations() {
    return operations;
  }

  public long products() {
    return products;
  }

  public int sweeps() {
    return sweeps;
  }

  public long peakBytes() {
    return peakBytes;
  }

  public void countProduct() {
    products++;
  }

  public void countSweep() {
    sweeps++;
  }

  void countOperations(long count) {
    operations += count;
  }

  /** Takes note of numbers that were allocated, or released if negative. */
  void countNumbers(long count) {
    bytes += Double.BYTES * count;
    peakBytes = Math.max(peakBytes, bytes);
  }
}
