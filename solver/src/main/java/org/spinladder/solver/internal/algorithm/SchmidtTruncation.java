package org.spinladder.solver.internal.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.mpo.CellMpo;
import org.spinladder.solver.internal.state.InfiniteMps;
import org.spinladder.solver.internal.state.SchmidtDecomposition;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * An infinite state cut down to its heaviest Schmidt states.
 *
 * @param state what is left
 * @param discardedWeight the mean over the bonds
 */
record SchmidtTruncation(InfiniteMps state, double discardedWeight) {
  /** Lighter states are mostly rounding errors, and stall VUMPS. */
  static final double CUTOFF = 1e-12;

  /** A cut may give up this share of the states to avoid splitting a multiplet. */
  private static final double LEEWAY = 0.15;

  /** Keeps at most {@code caps(bond)} states. Empty if the sectors that are left do not connect. */
  static Optional<SchmidtTruncation> of(InfiniteNetwork network, IntUnaryOperator caps, Blas blas) {
    int sites = network.mpo().sites();
    List<SchmidtDecomposition> schmidt = new ArrayList<>();
    Bond[] kept = new Bond[sites];
    double discarded = 0;

    for (int bond = 0; bond < sites; bond++) {
      schmidt.add(new SchmidtDecomposition(network.bond(bond), blas));
      double[][] weights = schmidt.get(bond).weights();
      Arrays.stream(weights).forEach(Arrays::sort);
      Truncation truncation =
          new Truncation(weights, CUTOFF, atGap(weights, caps.applyAsInt(bond)));
      kept[bond] = schmidt.get(bond).bond().subspace(truncation.kept());
      discarded += truncation.discardedWeight() / sites;
    }
    connect(kept, network.mpo());
    if (kept[0].dimension() == 0) {
      return Optional.empty();
    }
    List<SiteTensor> tensors = new ArrayList<>();
    List<BlockMatrix> centres = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      int next = (site + 1) % sites;
      BlockMatrix behind = schmidt.get(site).left(kept[site]).transposed();
      tensors.add(network.site(site).between(behind, schmidt.get(next).right(kept[next]), blas));
      centres.add(schmidt.get(site).diagonal(kept[site], value -> value));
      InfiniteNetwork.normalize(centres.get(site).elements(), blas);
    }
    return Optional.of(
        new SchmidtTruncation(InfiniteMps.ofCentres(tensors, centres, blas), discarded));
  }

  /** The number of states, up to a cap and near it, after which the weights drop most. */
  private static int atGap(double[][] weights, int cap) {
    double[] all = Arrays.stream(weights).flatMapToDouble(Arrays::stream).sorted().toArray();
    if (all.length <= cap || all[all.length - cap - 1] <= CUTOFF) {
      return cap;
    }
    return IntStream.rangeClosed((int) Math.ceil((1 - LEEWAY) * cap), cap)
        .boxed()
        .max(Comparator.comparingDouble(n -> all[all.length - n] / all[all.length - n - 1]))
        .orElseThrow();
  }

  /** Drops the states that an isometry from either neighbouring bond cannot reach. */
  private static void connect(Bond[] bonds, CellMpo mpo) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int index = 0; index < bonds.length; index++) {
        Bond bond = bonds[index];
        int before = Math.floorMod(index - 1, bonds.length);
        Bond fromLeft = new Fusion(bonds[before], mpo.basis(before)).space();
        Bond fromRight =
            new Fusion(bonds[(index + 1) % bonds.length], mpo.basis(index).mirrored()).space();
        int[] reached = new int[bond.sectors()];
        for (int sector = 0; sector < reached.length; sector++) {
          long charge = bond.charge(sector);
          int limit = Math.min(fromLeft.dimensionAt(charge), fromRight.dimensionAt(charge));
          reached[sector] = Math.min(bond.dimension(sector), limit);
        }
        bonds[index] = bond.subspace(reached);
        changed |= bonds[index].dimension() < bond.dimension();
      }
    }
  }
}
