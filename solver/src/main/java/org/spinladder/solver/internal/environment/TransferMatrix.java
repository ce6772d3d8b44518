package org.spinladder.solver.internal.environment;

import java.util.Arrays;
import java.util.List;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.Scalars;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * The transfer matrix T of a unit cell, x → Σ_s bra[s]ᵀ x ket[s] on each site in turn. It is
 * planned once, and acts with whatever the tensors hold at the time.
 */
public final class TransferMatrix {
  private final List<SiteTensor> bras;
  private final List<SiteTensor> kets;
  private final long shift;
  private final Scalars scalars;
  private final Matrix work;
  private final BlockMatrix[] values;
  private final Plan plan = new Plan();

  /**
   * Plans the product.
   *
   * @param shift the label of a bra state less that of a ket state
   * @param scalars the elements of x
   */
  public TransferMatrix(List<SiteTensor> bras, List<SiteTensor> kets, long shift, Scalars scalars) {
    this.scalars = scalars;
    this.bras = bras;
    this.kets = kets;
    this.shift = shift;
    int largest = 0;
    for (int site = 0; site < bras.size(); site++) {
      largest = Math.max(largest, half(site).size());
    }
    work = scalars.row(largest);
    values = onEachBond();
    for (int site = 0; site < bras.size(); site++) {
      plan.clear(raw(values[site + 1]));
      addStep(site, values[site], values[site + 1], plan);
    }
  }

  /** The shape of x on the bond behind a site. */
  public BlockMatrix.Shape shape(int site) {
    Fusion bra = bras.get(site % bras.size()).fusion();
    Fusion ket = kets.get(site % bras.size()).fusion();
    return new BlockMatrix.Shape(bra.bond(), ket.bond(), bra.site().group(), shift);
  }

  /** A matrix with undefined contents behind each site, and one more ahead of the last. */
  BlockMatrix[] onEachBond() {
    BlockMatrix[] matrices = new BlockMatrix[bras.size() + 1];
    Arrays.setAll(matrices, bond -> scalars.matrix(shape(bond)));
    return matrices;
  }

  /**
   * T x, for the {@link #raw} numbers of a matrix on the first bond. The next product overwrites
   * it.
   */
  public Matrix apply(Matrix x, Blas blas) {
    blas.add(1, x, raw(values[0]), false);
    plan.run(blas);
    return raw(values[bras.size()]);
  }

  /** The real numbers that hold one of its matrices. */
  Matrix raw(BlockMatrix x) {
    return scalars.raw(x.elements());
  }

  /** Carries x across one site, and adds it to a matrix on the next bond. */
  void addStep(int site, BlockMatrix x, BlockMatrix sum, Operations real) {
    Operations operations = scalars.on(real);
    BlockMatrix half = half(site).over(work, 0);
    operations.clear(half.elements());
    bras.get(site).fusion().addProduct(x, shift, kets.get(site), half, operations);
    sum.addProduct(1, bras.get(site).matrix().transposed(), half, operations);
  }

  private BlockMatrix.Shape half(int site) {
    Fusion bra = bras.get(site).fusion();
    return new BlockMatrix.Shape(bra.space(), kets.get(site).ahead(), bra.site().group(), shift);
  }
}
