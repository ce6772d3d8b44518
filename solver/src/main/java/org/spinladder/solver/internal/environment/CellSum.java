package org.spinladder.solver.internal.environment;

import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.tensor.BlockMatrix;

/**
 * A channel that every site passes on and adds to: x(n + 1) = T(n) x(n) + source(n). Over endless
 * cells that is a geometric series, which its owner sums for the first bond.
 */
final class CellSum {
  private final TransferMatrix transfer;
  private final BlockMatrix[] sources;
  private final BlockMatrix[] values;
  private final Plan pass = new Plan();

  CellSum(TransferMatrix transfer) {
    this.transfer = transfer;
    sources = transfer.onEachBond();
    values = transfer.onEachBond();
    for (int site = 0; site + 1 < values.length; site++) {
      pass.add(1, transfer.raw(source(site)), transfer.raw(values[site + 1]), false);
      transfer.addStep(site, values[site], values[site + 1], pass);
    }
  }

  /** What a site adds, on the bond ahead of it. */
  BlockMatrix source(int site) {
    return sources[site + 1];
  }

  /** x on the bond behind a site. */
  BlockMatrix value(int site) {
    return values[site];
  }

  /** What one cell adds. The next pass overwrites it. */
  Matrix cellSource(Blas blas) {
    blas.clear(transfer.raw(values[0]));
    return pass(blas);
  }

  /** Sets x on every bond from that on the first, and gives what leaves the cell. */
  Matrix propagate(Matrix first, Blas blas) {
    blas.add(1, first, transfer.raw(values[0]), false);
    return pass(blas);
  }

  private Matrix pass(Blas blas) {
    pass.run(blas);
    return transfer.raw(values[values.length - 1]);
  }
}
