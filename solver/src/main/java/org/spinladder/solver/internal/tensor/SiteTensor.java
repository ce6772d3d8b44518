package org.spinladder.solver.internal.tensor;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;

/**
 * One tensor of a matrix-product state, as a matrix from the bond ahead of the site to the site
 * fused with the bond behind it.
 *
 * @param fusion the bond behind and the site
 * @param ahead the bond ahead
 * @param matrix the numbers, with one block for each sector that both spaces have
 */
public record SiteTensor(Fusion fusion, Bond ahead, BlockMatrix matrix) {
  /** A tensor with undefined contents. */
  public static SiteTensor in(Arena arena, Fusion fusion, Bond ahead) {
    return new SiteTensor(fusion, ahead, shape(fusion, ahead).in(arena));
  }

  /** The same of any numbers. */
  public static SiteTensor of(Scalars scalars, Fusion fusion, Bond ahead) {
    return new SiteTensor(fusion, ahead, scalars.matrix(shape(fusion, ahead)));
  }

  /** A tensor of zeros. */
  public static SiteTensor zeros(Arena arena, Fusion fusion, Bond ahead) {
    return new SiteTensor(fusion, ahead, shape(fusion, ahead).zeros(arena));
  }

  public static BlockMatrix.Shape shape(Fusion fusion, Bond ahead) {
    return new BlockMatrix.Shape(fusion.space(), ahead, fusion.site().group(), 0);
  }

  /** The tensor of this shape over other elements. */
  public SiteTensor with(Matrix elements) {
    return new SiteTensor(fusion, ahead, shape(fusion, ahead).over(elements, 0));
  }

  /** The block of a fused sector that is known to have one. */
  public Matrix block(int sector) {
    return Objects.requireNonNull(matrix.block(sector));
  }

  /** The matrix of one site state, from the bond behind to the sector ahead with a charge. */
  public @Nullable Matrix slice(int state, long chargeAhead) {
    int sector = fusion.space().sector(chargeAhead);
    Matrix block = matrix.block(sector);
    return block == null || fusion.source(sector, state) < 0
        ? null
        : fusion.rows(block, sector, state);
  }

  /** A copy as a sweep in the other direction sees it. */
  public SiteTensor mirrored(Blas blas) {
    return mirrored(Scalars.real(blas.scratch()), blas);
  }

  /** The same for any numbers. A plan makes the copy anew whenever it runs. */
  public SiteTensor mirrored(Scalars scalars, Operations real) {
    SiteTensor mirror = of(scalars, new Fusion(ahead, fusion.site().mirrored()), fusion.bond());
    writeMirrored(mirror, scalars.on(real), false);
    return mirror;
  }

  /** Writes or adds this tensor to one that has the shape of its {@link #mirrored} copy. */
  public void writeMirrored(SiteTensor mirror, Operations operations, boolean accumulate) {
    LocalBasis site = fusion.site();
    forEachSlice(
        (state, charge, slice) -> {
          Matrix target = mirror.slice(state, site.group().subtract(charge, site.charge(state)));
          operations.add(1, slice.transposed(), Objects.requireNonNull(target), accumulate);
        });
  }

  /** The tensor (x ⊗ 1) ψ, for a matrix that keeps the charge, in scratch memory. */
  public SiteTensor after(BlockMatrix x, Blas blas) {
    SiteTensor product = zeros(blas.scratch(), new Fusion(x.rows(), fusion.site()), ahead);
    product.fusion.addProduct(x, 0, this, product.matrix, blas);
    return product;
  }

  /** The tensor (x ⊗ 1) ψ y, likewise. */
  public SiteTensor between(BlockMatrix x, BlockMatrix y, Blas blas) {
    SiteTensor half = after(x, blas);
    return new SiteTensor(half.fusion, y.columns(), half.matrix.times(y, blas));
  }

  /** Takes one {@link #slice} and where it lies. */
  public interface SliceAction {
    void accept(int state, long chargeAhead, Matrix slice);
  }

  public void forEachSlice(SliceAction action) {
    for (int sector = 0; sector < ahead.sectors(); sector++) {
      for (int state = 0; state < fusion.site().size(); state++) {
        Matrix slice = slice(state, ahead.charge(sector));
        if (slice != null) {
          action.accept(state, ahead.charge(sector), slice);
        }
      }
    }
  }

  /** An immutable copy on the heap. */
  public StoredTensor store() {
    return new StoredTensor(fusion, ahead, matrix.elements().toArray());
  }
}
