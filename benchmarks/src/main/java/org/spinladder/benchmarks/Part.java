package org.spinladder.benchmarks;

import java.util.Locale;

/** What can be benchmarked on its own. */
public enum Part {
  /** The VMPS race at strong rungs. */
  A,
  /** The VMPS race on the frustrated ladder. */
  B,
  /** The VMPS race on the plain ladder. */
  C,
  /** The races of exact diagonalization. */
  ED,
  /** A small command from start to end. */
  STARTUP,
  /** The JMH benchmarks. */
  KERNELS,
  /** Sweeps against the length and the bond dimension. */
  SCALING,
  /** A scan against the number of threads. */
  SCAN,
  /** A sweep at the paper's size, against a dense product and the number of threads. */
  D,
  /** The ground states and the plateau widths of the infinite ladder. */
  INFINITE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
