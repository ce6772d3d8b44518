package org.spinladder.solver.internal.effective;

import org.spinladder.solver.internal.environment.Environment;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;

/** The diagonal of H = Σ_w X_w ⊗ Y_w across a bond, to which only neutral channels contribute. */
public final class Diagonal {
  private Diagonal() {}

  /**
   * Writes Σ_w X_w(i, i) Y_w(j, j) into element (i, j) of the target. Both sides give their
   * diagonals for the {@link MpoSite#neutralChannels}, one after the other.
   */
  public static void write(double[] behind, double[] ahead, Matrix target, Blas blas) {
    int channels = behind.length / target.rows();
    Matrix rows = blas.scratch().matrix(channels, target.rows());
    Matrix columns = blas.scratch().matrix(channels, target.columns());
    rows.load(behind);
    columns.load(ahead);
    // The Hamiltonian of each side goes with the identity of the other.
    for (int j = 0; j < target.columns(); j++) {
      columns.set(MpoSite.IDENTITY, j, ahead[MpoSite.HAMILTONIAN * target.columns() + j]);
      columns.set(MpoSite.HAMILTONIAN, j, 1);
    }
    blas.multiply(1, rows.transposed(), columns, target, false);
  }

  /**
   * The same in every sector between two environments, with {@code mpo} to the left of the bond.
   */
  static void write(
      Environment left, Environment right, MpoSite mpo, BlockMatrix target, Blas blas) {
    target.forEachBlock(
        (charge, block) ->
            write(
                left.diagonals(mpo.neutralChannels(), left.bond().sector(charge)),
                right.diagonals(mpo.neutralChannels(), right.bond().sector(charge)),
                block,
                blas));
  }
}
