package org.spinladder.solver.internal.sweep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;

/**
 * The operators of all sites on one side of a bond, in a basis in which their Hamiltonian is
 * diagonal.
 */
final class Environment {
  private final Bond bond;
  private final double[][] energies;
  private final BlockMatrix[] channels;

  /** Takes the block energies of each sector, and a matrix for each open channel. */
  Environment(Bond bond, double[][] energies, BlockMatrix[] channels) {
    this.bond = bond;
    this.energies = energies;
    this.channels = channels;
  }

  /** What lies beyond an end of the chain: one state, with a given label and no energy. */
  static Environment empty(long charge) {
    return new Environment(Bond.single(charge), new double[][] {{0}}, new BlockMatrix[0]);
  }

  Bond bond() {
    return bond;
  }

  /** The eigenvalues of the block Hamiltonian in a sector. Do not modify. */
  double[] energies(int sector) {
    return energies[sector];
  }

  /** The block of an open channel's operator whose bras lie in a sector, if any. */
  @Nullable Matrix block(int channel, int braSector) {
    return channels[channel].block(braSector);
  }

  /** The diagonal in a sector of any channel that conserves the charge. */
  double[] diagonal(int channel, int sector) {
    double[] diagonal = new double[bond.dimension(sector)];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = diagonal(channel, sector, i);
    }
    return diagonal;
  }

  /** Element (i, i) of any channel that conserves the charge. */
  double diagonal(int channel, int sector, int i) {
    return switch (channel) {
      case MpoSite.IDENTITY -> 1;
      case MpoSite.HAMILTONIAN -> energies[sector][i];
      default -> Objects.requireNonNull(block(channel, sector)).get(i, i);
    };
  }
}
