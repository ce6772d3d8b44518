package org.spinladder.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Svd;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;

/** The singular value decomposition C = U λ Vᵀ of a bond, by sector, in scratch memory. */
public final class SchmidtDecomposition {
  private final BlockMatrix centre;
  private final Bond bond;
  private final List<Svd> factors = new ArrayList<>();
  private final Blas blas;

  public SchmidtDecomposition(BlockMatrix centre, Blas blas) {
    this.centre = centre;
    this.blas = blas;
    int[] ranks = new int[centre.rows().sectors()];
    centre.forEachBlock(
        (charge, block) -> {
          factors.add(blas.decompose(block));
          ranks[centre.rows().sector(charge)] = Math.min(block.rows(), block.columns());
        });
    bond = centre.rows().subspace(ranks);
  }

  /** The space of the Schmidt states. */
  public Bond bond() {
    return bond;
  }

  /** The weights λ² in each sector, heaviest first. */
  public double[][] weights() {
    return factors.stream()
        .map(svd -> Arrays.stream(svd.values().toArray()).map(value -> value * value).toArray())
        .toArray(double[][]::new);
  }

  /** The von Neumann entropy. */
  public double entropy() {
    return Arrays.stream(weights())
        .flatMapToDouble(Arrays::stream)
        .map(weight -> weight > 0 ? -weight * Math.log(weight) : 0)
        .sum();
  }

  /** The columns of U for the heaviest states, as many in each sector as a subspace has. */
  public BlockMatrix left(Bond kept) {
    return columns(centre.rows(), kept, Svd::u);
  }

  /** The same of V. */
  public BlockMatrix right(Bond kept) {
    return columns(centre.columns(), kept, svd -> svd.vt().transposed());
  }

  /** The diagonal matrix of a function of the heaviest Schmidt values. */
  public BlockMatrix diagonal(Bond kept, DoubleUnaryOperator function) {
    BlockMatrix diagonal = BlockMatrix.neutral(kept, kept).zeros(blas.scratch());
    diagonal.forEachBlock(
        (charge, block) -> {
          Matrix values = factors.get(bond.sector(charge)).values();
          for (int i = 0; i < block.rows(); i++) {
            block.set(i, i, function.applyAsDouble(values.get(0, i)));
          }
        });
    return diagonal;
  }

  private BlockMatrix columns(Bond rows, Bond kept, Function<Svd, Matrix> vectors) {
    BlockMatrix columns = BlockMatrix.neutral(rows, kept).in(blas.scratch());
    columns.forEachBlock(
        (charge, block) -> {
          Matrix all = vectors.apply(factors.get(bond.sector(charge)));
          blas.add(1, all.columns(0, block.columns()), block, false);
        });
    return columns;
  }
}
