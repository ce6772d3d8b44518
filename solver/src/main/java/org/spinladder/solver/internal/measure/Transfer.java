package org.spinladder.solver.internal.measure;

import java.util.Objects;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.LocalOperator;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.ChargeGroup;
import org.spinladder.solver.internal.tensor.LocalBasis;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * A bra and a ket contracted over all sites behind a bond, with operators between them.
 *
 * @param matrix from the ket's bond to the bra's
 * @param shift the label of a bra state less that of a ket state
 */
record Transfer(BlockMatrix matrix, long shift) {
  /** The identity on a bond, which is what isometries contract to. */
  static Transfer identity(Bond bond, ChargeGroup group, Arena arena) {
    BlockMatrix matrix = new BlockMatrix.Shape(bond, bond, group, 0).in(arena);
    Loops.clear(matrix.elements());
    for (int sector = 0; sector < bond.sectors(); sector++) {
      Matrix block = Objects.requireNonNull(matrix.block(sector));
      for (int i = 0; i < block.rows(); i++) {
        block.set(i, i, 1);
      }
    }
    return new Transfer(matrix, 0);
  }

  /** Takes in one more site with no operator on it. */
  Transfer across(SiteTensor bra, SiteTensor ket, Arena arena, Blas blas) {
    return across(bra, LocalOperator.identity(bra.fusion().site().size()), 0, ket, arena, blas);
  }

  /** Takes in one more site, with an operator that adds {@code change} to the label. */
  Transfer across(
      SiteTensor bra, LocalOperator operator, long change, SiteTensor ket, Arena arena, Blas blas) {
    LocalBasis site = bra.fusion().site();
    ChargeGroup group = site.group();
    long shifted = group.add(shift, change);
    BlockMatrix next = new BlockMatrix.Shape(bra.ahead(), ket.ahead(), group, shifted).in(arena);
    Loops.clear(next.elements());
    for (int sector = 0; sector < bra.ahead().sectors(); sector++) {
      long charge = bra.ahead().charge(sector);
      Matrix target = next.block(sector);
      for (int s = 0; target != null && s < site.size(); s++) {
        Matrix left = bra.slice(s, charge);
        Matrix middle = matrix.blockAt(group.subtract(charge, site.charge(s)));
        for (int t = 0; left != null && middle != null && t < site.size(); t++) {
          Matrix right =
              operator.get(s, t) == 0 ? null : ket.slice(t, group.subtract(charge, shifted));
          if (right != null) {
            blas.multiply(
                operator.get(s, t), left.transposed(), blas.product(middle, right), target, true);
          }
        }
      }
    }
    return new Transfer(next, shifted);
  }
}
