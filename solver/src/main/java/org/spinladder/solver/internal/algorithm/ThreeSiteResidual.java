package org.spinladder.solver.internal.algorithm;

import java.util.List;
import org.spinladder.solver.internal.environment.EnlargedBlock;
import org.spinladder.solver.internal.environment.Environment;
import org.spinladder.solver.internal.environment.FixedPoint;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * The part of (H − E)ψ that leaves the bases of an infinite state on both neighbours of a site.
 * Only terms that pass over that site reach it, and no two-site update does. So a state whose
 * second neighbours matter most can look converged on every pair of sites, and be far off.
 */
final class ThreeSiteResidual {
  private ThreeSiteResidual() {}

  /**
   * The residual in scratch memory, as a tensor on the site between two sets of new states.
   *
   * @param before what the left isometry of the site before leaves out
   * @param after the same of the right isometry of the site after
   */
  static SiteTensor of(
      InfiniteNetwork network, int site, SiteTensor before, SiteTensor after, Blas blas) {
    SiteTensor centre = network.site(site);
    Fusion fusion = new Fusion(before.ahead(), centre.fusion().site());
    SiteTensor residual = SiteTensor.zeros(blas.scratch(), fusion, after.ahead());
    MpoSite mpo = network.left().block(site).mpo();
    Environment left =
        leaving(network.left(), Math.floorMod(site - 1, network.mpo().sites()), before, blas);
    Environment right = leaving(network.right(), network.fromRight(site + 2), after, blas);
    EnlargedBlock block = new EnlargedBlock(left, fusion, mpo);
    residual
        .matrix()
        .forEachBlock(
            (charge, target) -> {
              int sector = fusion.space().sector(charge);
              Matrix work = block.workspace(sector, centre, blas);
              for (int channel = MpoSite.FIRST_OPEN; channel < mpo.channels(); channel++) {
                block.addClosed(channel, sector, centre, right, target, blas, work);
              }
            });
    return residual;
  }

  /** The open channels across one site, from its isometry to the states that this leaves out. */
  private static Environment leaving(
      FixedPoint side, int position, SiteTensor complement, Blas blas) {
    EnlargedBlock block = side.block(position);
    SiteTensor isometry = side.isometry(position);
    Matrix work =
        blas.scratch().matrix(1, FixedPoint.workspace(List.of(complement), List.of(isometry)));
    BlockMatrix[] channels = new BlockMatrix[block.mpo().channels()];
    for (int channel = MpoSite.FIRST_OPEN; channel < channels.length; channel++) {
      channels[channel] =
          new BlockMatrix.Shape(
                  complement.ahead(),
                  isometry.ahead(),
                  block.fusion().site().group(),
                  block.mpo().charge(channel))
              .zeros(blas.scratch());
      block.addProjection(channel, complement, isometry, channels[channel], blas, work);
    }
    return Environment.mixed(complement.ahead(), channels);
  }
}
