package org.spinladder.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.tensor.LocalBasis;
import org.spinladder.solver.internal.tensor.Mps;

/** Collects the starts of a race, without repeats. */
final class Starts {
  private final LocalBasis basis;
  private final SplittableRandom random;
  private final Blas blas;
  private final List<int[]> products = new ArrayList<>();
  private final List<Start> starts = new ArrayList<>();

  Starts(LocalBasis basis, SplittableRandom random, Blas blas) {
    this.basis = basis;
    this.random = random;
    this.blas = blas;
  }

  void addProduct(int[] states) {
    if (products.stream().noneMatch(known -> Arrays.equals(known, states))) {
      products.add(states);
      starts.add(Start.from(Mps.spanning(List.of(states), basis, random, blas)));
    }
  }

  /** Adds a random state whose bonds carry the charges of a sample of product states. */
  void addMixture(int sites, Supplier<int[]> sample) {
    List<int[]> mixed = Stream.generate(sample).limit(Race.searchCap(sites)).toList();
    starts.add(Start.from(Mps.spanning(mixed, basis, random, blas)).withKicks());
  }

  List<Start> toList() {
    return List.copyOf(starts);
  }
}
