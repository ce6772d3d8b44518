package org.spinladder.benchmarks.ed;

import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spinladder.benchmarks.internal.Kernel;
import org.spinladder.exactdiag.internal.kernel.LadderHamiltonian;
import org.spinladder.exactdiag.internal.kernel.Tables;
import org.spinladder.exactdiag.internal.lanczos.Operator;
import org.spinladder.exactdiag.internal.symmetry.Irrep;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/** One product H x in one symmetry block of the ladder (1, 1, 0.6) at M = 0. */
public class MatrixVectorBenchmark extends Kernel {
  /** The ends, the number of rungs and, on a ring, the momentum. */
  @Param({"open-12", "ring-12-k0", "ring-14-k0", "ring-14-k1"})
  public String block;

  /** The threads that share the product. */
  @Param({"1", "2"})
  public int threads;

  private Operator hamiltonian;
  private double[] vector;
  private double[] image;
  private double[] product;

  /** Builds the tables and a random vector of the block. */
  @Setup
  public void prepare() {
    List<String> words = List.of(block.split("-k?", -1));
    boolean periodic = words.get(0).equals("ring");
    Ladder ladder = new Ladder(Integer.parseInt(words.get(1)), Couplings.of(1, 1, 0.6), periodic);
    int momentum = periodic ? Integer.parseInt(words.get(2)) : 0;
    LadderHamiltonian whole = new LadderHamiltonian(ladder, 0);
    Irrep irrep =
        whole.space().irreps().stream()
            .filter(i -> i.momentum() == momentum)
            .findFirst()
            .orElseThrow();
    hamiltonian = new Tables(whole, threads).block(irrep);
    image = new SplittableRandom(1).doubles(hamiltonian.length()).toArray();
    vector = new double[image.length];
    product = new double[image.length];
    hamiltonian.project(image, vector);
  }

  /** The product, with the projection that completes it. */
  @Benchmark
  public double[] product() {
    hamiltonian.apply(vector, image);
    hamiltonian.project(image, product);
    return product;
  }
}
