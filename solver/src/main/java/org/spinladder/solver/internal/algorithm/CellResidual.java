package org.spinladder.solver.internal.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spinladder.solver.internal.environment.EnlargedBlock;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.state.InfiniteMps;
import org.spinladder.solver.internal.state.SchmidtDecomposition;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Isometries;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * What an infinite state misses on every bond of its cell: the {@link TwoSiteResidual}s. They give
 * the energy that more states would gain, and those states. It lives in scratch memory.
 */
final class CellResidual {
  private final InfiniteNetwork network;
  private final Team team;

  /** δ on the bond to the right of each site, between the two enlarged blocks. */
  private final List<BlockMatrix> corrections = new ArrayList<>();

  private double gain;

  /** Takes a network whose environments are up to date. */
  CellResidual(InfiniteNetwork network, Team team) {
    this.network = network;
    this.team = team;
    int sites = network.mpo().sites();
    for (int site = 0; site < sites; site++) {
      EnlargedBlock behind = network.left().block(site);
      EnlargedBlock ahead = network.right().block(network.fromRight(site + 2));
      BlockMatrix correction =
          BlockMatrix.neutral(behind.space(), ahead.space()).in(network.memory());
      corrections.add(correction);
      team.resetScratch();
      gain += measure(site, behind, ahead, correction) / sites;
    }
  }

  /** The energy per site that second-order perturbation theory expects of the corrections. */
  double gain() {
    return gain;
  }

  /** The state with the most promising new states on each bond, up to a bond dimension. */
  InfiniteMps expanded(int states) {
    int sites = corrections.size();
    SiteTensor[] left = new SiteTensor[sites];
    SiteTensor[] right = new SiteTensor[sites];
    team.run(
        sites,
        network.large(),
        (site, blas) -> {
          int opposite = network.fromRight(site + 2);
          SiteTensor before = network.left().isometry(site);
          SiteTensor after = network.right().isometry(opposite);
          SiteTensor newBefore = Isometries.complement(before, blas);
          SiteTensor newAfter = Isometries.complement(after, blas);
          BlockMatrix missing =
              newBefore
                  .matrix()
                  .transposed()
                  .times(corrections.get(site), blas)
                  .times(newAfter.matrix(), blas);
          SchmidtDecomposition schmidt = new SchmidtDecomposition(missing, blas);
          Bond added = heaviest(schmidt, states - before.ahead().dimension());
          left[site] =
              Isometries.extended(
                  before, newBefore.matrix().times(schmidt.left(added), blas), blas);
          right[opposite] =
              Isometries.extended(after, newAfter.matrix().times(schmidt.right(added), blas), blas);
        });
    return network.state().extended(List.of(left), List.of(right), team.blas());
  }

  /** A state that gets little weight here may get much once the neighbouring bonds have grown. */
  private static Bond heaviest(SchmidtDecomposition schmidt, int count) {
    double[][] weights = schmidt.weights();
    Arrays.stream(weights).forEach(Arrays::sort);
    return schmidt
        .bond()
        .subspace(new Truncation(weights, 1e-3 * SchmidtTruncation.CUTOFF, count).kept());
  }

  private double measure(
      int site, EnlargedBlock behind, EnlargedBlock ahead, BlockMatrix correction) {
    SiteTensor centre = network.site(site);
    // The environment to the right of one site has the energy of the next taken off.
    double energy =
        network.expectation(network.siteHamiltonian(site), centre.matrix().elements())
            + network.right().energy();
    SiteTensor next = network.right().isometry(network.fromRight(site + 2));
    TwoSiteResidual residual = new TwoSiteResidual(behind, centre, ahead, next, energy);
    double[] gains = new double[behind.space().sectors()];
    behind
        .fusion()
        .forEachSector(
            team,
            (sector, blas) -> {
              Matrix target = correction.block(sector);
              if (target != null) {
                TwoSiteResidual.Part part = residual.in(sector, blas);
                blas.add(1, part.correction(), target, false);
                gains[sector] = part.gain();
              }
            });
    return Arrays.stream(gains).sum();
  }
}
