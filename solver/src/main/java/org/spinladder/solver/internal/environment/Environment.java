package org.spinladder.solver.internal.environment;

import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;

/**
 * The operators of all sites on one side of a bond, in a basis in which their Hamiltonian is
 * diagonal.
 */
public final class Environment {
  private final Bond bond;
  private final double[][] energies;
  private final BlockMatrix[] channels;

  /** Takes the block energies of each sector, and a matrix for each open channel. */
  public Environment(Bond bond, double[][] energies, BlockMatrix[] channels) {
    this.bond = bond;
    this.energies = energies;
    this.channels = channels;
  }

  /** What lies beyond an end of the chain: one state, with a given label and no energy. */
  public static Environment empty(long charge) {
    return new Environment(Bond.single(charge), new double[][] {{0}}, new BlockMatrix[0]);
  }

  public Bond bond() {
    return bond;
  }

  /** The eigenvalues of the block Hamiltonian in a sector. Do not modify. */
  public double[] energies(int sector) {
    return energies[sector];
  }

  /** The block of an open channel's operator whose bras lie in a sector, if any. */
  public @Nullable Matrix block(int channel, int braSector) {
    return channels[channel].block(braSector);
  }

  /** The diagonals in a sector of channels that conserve the charge, one after the other. */
  public double[] diagonals(int[] neutralChannels, int sector) {
    int rows = bond.dimension(sector);
    double[] all = new double[neutralChannels.length * rows];
    for (int i = 0; i < neutralChannels.length; i++) {
      addDiagonal(1, neutralChannels[i], sector, all, i * rows);
    }
    return all;
  }

  /** Adds a multiple of one such diagonal to the elements of a target from {@code first} on. */
  public void addDiagonal(double factor, int channel, int sector, double[] target, int first) {
    Matrix block = channel < MpoSite.FIRST_OPEN ? null : block(channel, sector);
    double[] levels = energies[sector];
    for (int i = 0; i < levels.length; i++) {
      double element =
          block != null ? block.get(i, i) : channel == MpoSite.HAMILTONIAN ? levels[i] : 1;
      target[first + i] += factor * element;
    }
  }
}
