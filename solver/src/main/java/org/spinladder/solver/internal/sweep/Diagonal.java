package org.spinladder.solver.internal.sweep;

import java.util.function.IntFunction;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;

/** The diagonal of H = Σ_w X_w ⊗ Y_w across a bond, to which only neutral channels contribute. */
final class Diagonal {
  private Diagonal() {}

  /**
   * Writes Σ_w X_w(i, i) Y_w(j, j) into element (i, j) of the target.
   *
   * @param ahead gives the diagonal of Y in a channel
   */
  static void write(
      EnlargedBlock behind, int sector, IntFunction<double[]> ahead, Matrix target, Blas blas) {
    MpoSite mpo = behind.mpo();
    Matrix rows = blas.scratch().matrix(mpo.channels(), target.rows());
    Matrix columns = blas.scratch().matrix(mpo.channels(), target.columns());
    int count = 0;
    for (int channel = 0; channel < mpo.channels(); channel++) {
      if (mpo.charge(channel) == 0) {
        rows.rows(count, 1).load(behind.diagonal(channel, sector));
        columns.rows(count++, 1).load(ahead.apply(MpoSite.partner(channel)));
      }
    }
    blas.multiply(1, rows.rows(0, count).transposed(), columns.rows(0, count), target, false);
  }
}
