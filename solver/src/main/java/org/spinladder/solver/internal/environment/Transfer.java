package org.spinladder.solver.internal.environment;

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
public record Transfer(BlockMatrix matrix, long shift) {
  public static Transfer zero(Bond bra, Bond ket, ChargeGroup group, long shift, Arena arena) {
    BlockMatrix matrix = new BlockMatrix.Shape(bra, ket, group, shift).in(arena);
    Loops.clear(matrix.elements());
    return new Transfer(matrix, shift);
  }

  /** The identity on a bond, which is what isometries contract to. */
  public static Transfer identity(Bond bond, ChargeGroup group, Arena arena) {
    Transfer identity = zero(bond, bond, group, 0, arena);
    for (int sector = 0; sector < bond.sectors(); sector++) {
      Matrix block = Objects.requireNonNull(identity.matrix.block(sector));
      for (int i = 0; i < block.rows(); i++) {
        block.set(i, i, 1);
      }
    }
    return identity;
  }

  /** Takes in one more site with no operator on it. */
  public Transfer across(SiteTensor bra, SiteTensor ket, Arena arena, Blas blas) {
    return across(bra, LocalOperator.identity(bra.fusion().site().size()), 0, ket, arena, blas);
  }

  /** Takes in one more site, with an operator that adds {@code change} to the label. */
  public Transfer across(
      SiteTensor bra, LocalOperator operator, long change, SiteTensor ket, Arena arena, Blas blas) {
    ChargeGroup group = bra.fusion().site().group();
    Transfer next = zero(bra.ahead(), ket.ahead(), group, group.add(shift, change), arena);
    for (int s = 0; s < operator.size(); s++) {
      for (int t = 0; t < operator.size(); t++) {
        next.add(operator.get(s, t), this, bra, s, ket, t, blas);
      }
    }
    return next;
  }

  /** Adds factor · bra[s]ᵀ · behind · ket[t]. */
  public void add(
      double factor, Transfer behind, SiteTensor bra, int s, SiteTensor ket, int t, Blas blas) {
    LocalBasis site = bra.fusion().site();
    for (int sector = 0; factor != 0 && sector < bra.ahead().sectors(); sector++) {
      long charge = bra.ahead().charge(sector);
      Matrix target = matrix.block(sector);
      Matrix left = bra.slice(s, charge);
      Matrix middle = behind.matrix.blockAt(site.group().subtract(charge, site.charge(s)));
      Matrix right = ket.slice(t, site.group().subtract(charge, shift));
      if (target != null && left != null && middle != null && right != null) {
        blas.multiply(factor, left.transposed(), blas.product(middle, right), target, true);
      }
    }
  }

  /** The one number that is left at the end of the chain. */
  public double value() {
    return matrix.elements().get(0, 0);
  }
}
