package org.spinladder.benchmarks.perturbation;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.spinladder.benchmarks.internal.Kernel;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.Term;

/** The bulk terms of the effective Hamiltonian, derived from nothing. */
public class ExpansionBenchmark extends Kernel {
  /** The highest order. */
  @Param({"2", "3", "4"})
  public int order;

  @Benchmark
  public List<Term> expand() {
    return EffectiveHamiltonian.toOrder(order).bulk();
  }
}
