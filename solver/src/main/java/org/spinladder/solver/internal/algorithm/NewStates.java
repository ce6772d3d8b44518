package org.spinladder.solver.internal.algorithm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Svd;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;

/**
 * The states by which a bond of an infinite state grows, as many on the left as on the right. A
 * three-site correction asks for a state on one side only. Its partner is a column of zeros, for
 * which any new state will do, until VUMPS turns it into the right one.
 *
 * @param left columns in the space that the left isometry leaves out
 * @param right the same on the right
 */
record NewStates(BlockMatrix left, BlockMatrix right) {
  /** A state that gets little weight here may get much once the neighbouring bonds have grown. */
  private static final double CUTOFF = 1e-3 * SchmidtTruncation.CUTOFF;

  private record Candidate(
      double weight, long charge, @Nullable Matrix left, @Nullable Matrix right) {}

  /**
   * The heaviest, up to a count.
   *
   * @param pair the two-site correction, from the left to the right
   * @param leftDensity the density matrix of the three-site correction that begins on the left
   * @param rightDensity that of the one that ends on the right
   */
  static NewStates choose(
      BlockMatrix pair, BlockMatrix leftDensity, BlockMatrix rightDensity, int count, Blas blas) {
    List<Candidate> candidates = new ArrayList<>();
    pair.forEachBlock(
        (charge, block) -> {
          List<Candidate> own = new ArrayList<>();
          Svd svd = blas.decompose(block);
          for (int i = 0; i < svd.values().size(); i++) {
            double value = svd.values().get(0, i);
            own.add(
                new Candidate(
                    value * value,
                    charge,
                    svd.u().columns(i, 1),
                    svd.vt().rows(i, 1).transposed()));
          }
          addOneSided(leftDensity, charge, true, own, blas);
          addOneSided(rightDensity, charge, false, own, blas);
          candidates.addAll(heaviest(own, svd.values().size()));
        });
    SortedMap<Long, List<Candidate>> chosen = new TreeMap<>();
    heaviest(candidates, count)
        .forEach(
            state -> chosen.computeIfAbsent(state.charge, charge -> new ArrayList<>()).add(state));
    return new NewStates(
        columns(pair.rows(), chosen, Candidate::left, blas),
        columns(pair.columns(), chosen, Candidate::right, blas));
  }

  private static void addOneSided(
      BlockMatrix density, long charge, boolean left, List<Candidate> candidates, Blas blas) {
    Matrix block = Objects.requireNonNull(density.blockAt(charge));
    if (blas.norm(block) > CUTOFF) {
      Matrix weights = blas.scratch().matrix(1, block.rows());
      blas.diagonalize(block, weights);
      for (int i = 0; i < block.rows(); i++) {
        Matrix state = block.rows(i, 1).transposed();
        candidates.add(
            new Candidate(weights.get(0, i), charge, left ? state : null, left ? null : state));
      }
    }
  }

  private static List<Candidate> heaviest(List<Candidate> candidates, int count) {
    return candidates.stream()
        .filter(candidate -> candidate.weight > CUTOFF)
        .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
        .limit(Math.max(0, count))
        .toList();
  }

  /** The states of one side come first, so that no arbitrary column takes their place. */
  private static BlockMatrix columns(
      Bond rows,
      SortedMap<Long, List<Candidate>> chosen,
      Function<Candidate, @Nullable Matrix> side,
      Blas blas) {
    SortedMap<Long, Integer> dimensions = new TreeMap<>();
    chosen.forEach((charge, states) -> dimensions.put(charge, states.size()));
    BlockMatrix columns = BlockMatrix.neutral(rows, Bond.of(dimensions)).zeros(blas.scratch());
    chosen.forEach(
        (charge, states) -> {
          Matrix block = Objects.requireNonNull(columns.blockAt(charge));
          int column = 0;
          for (Candidate candidate : states) {
            Matrix state = side.apply(candidate);
            if (state != null) {
              blas.add(1, state, block.columns(column++, 1), false);
            }
          }
        });
    return columns;
  }
}
