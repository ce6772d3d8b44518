package org.spinladder.solver.internal.tensor;

import java.util.Arrays;
import java.util.Objects;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Svd;

/** Ways to make and to extend tensors with orthonormal columns. Results lie in scratch memory. */
public final class Isometries {
  private Isometries() {}

  /**
   * The isometry nearest to a matrix that keeps the charge and has no wide block: U Vᵀ of its SVD.
   */
  public static BlockMatrix polar(BlockMatrix matrix, Blas blas) {
    BlockMatrix polar = BlockMatrix.neutral(matrix.rows(), matrix.columns()).in(blas.scratch());
    polar.forEachBlock(
        (charge, target) -> {
          Matrix block = Objects.requireNonNull(matrix.blockAt(charge));
          if (!SmallPolar.write(block, target)) {
            Svd svd = blas.decompose(block);
            blas.multiply(1, svd.u(), svd.vt(), target, false);
          }
        });
    return polar;
  }

  /**
   * An isometry with further columns after its own. They span the given directions, as far as those
   * are new, and are otherwise arbitrary.
   */
  public static SiteTensor extended(SiteTensor isometry, BlockMatrix directions, Blas blas) {
    SiteTensor wider =
        SiteTensor.in(
            blas.scratch(), isometry.fusion(), isometry.ahead().plus(directions.columns()));
    wider
        .matrix()
        .forEachBlock(
            (charge, target) -> {
              Matrix old = isometry.matrix().blockAt(charge);
              Matrix added = directions.blockAt(charge);
              Matrix flipped = target.transposed();
              Matrix columns =
                  blas.scratch().matrix(flipped.rows(), flipped.columns()).transposed();
              if (old != null) {
                blas.add(1, old, columns.columns(0, old.columns()), false);
              }
              if (added != null) {
                int first = target.columns() - added.columns();
                blas.add(1, added, columns.columns(first, added.columns()), false);
                blas.orthonormalize(columns);
                blas.add(1, columns, target, false);
              }
              // Orthonormalizing may have turned the signs of the old columns.
              if (old != null) {
                blas.add(1, old, target.columns(0, old.columns()), false);
              }
            });
    return wider;
  }

  /** An isometry extended to its whole fused space. */
  public static SiteTensor completed(SiteTensor isometry, Blas blas) {
    BlockMatrix.Shape missing = SiteTensor.shape(isometry.fusion(), unused(isometry));
    return extended(isometry, missing.zeros(blas.scratch()), blas);
  }

  /** The isometry onto all that another leaves out. */
  public static SiteTensor complement(SiteTensor isometry, Blas blas) {
    BlockMatrix whole = completed(isometry, blas).matrix();
    SiteTensor complement = SiteTensor.in(blas.scratch(), isometry.fusion(), unused(isometry));
    complement
        .matrix()
        .forEachBlock(
            (charge, target) -> {
              Matrix block = Objects.requireNonNull(whole.blockAt(charge));
              int first = block.columns() - target.columns();
              blas.add(1, block.columns(first, target.columns()), target, false);
            });
    return complement;
  }

  /** The space that is left of the fused one, beside the bond ahead. */
  public static Bond unused(SiteTensor isometry) {
    Bond space = isometry.fusion().space();
    int[] left = new int[space.sectors()];
    Arrays.setAll(
        left,
        sector -> space.dimension(sector) - isometry.ahead().dimensionAt(space.charge(sector)));
    return space.subspace(left);
  }

  /** The matrix that takes the first states of each sector of one space to those of another. */
  public static BlockMatrix embedding(Bond rows, Bond columns, Blas blas) {
    BlockMatrix embedding = BlockMatrix.neutral(rows, columns).zeros(blas.scratch());
    embedding.addIdentity(1);
    return embedding;
  }
}
