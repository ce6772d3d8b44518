package org.spinladder.solver.internal.environment;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.ChargeGroup;

/**
 * The operators of all sites on one side of a bond. Their Hamiltonian is split into its diagonal
 * and a rest, which a finite sweep rotates away.
 */
public final class Environment {
  private final Bond bond;
  private final double[][] energies;
  private final @Nullable BlockMatrix[] channels;
  private final boolean orthonormal;

  /**
   * Operators in an orthonormal basis.
   *
   * @param energies the diagonal of the block Hamiltonian in each sector
   * @param channels a matrix for each open channel, and the rest of the Hamiltonian if it has one
   */
  public Environment(Bond bond, double[][] energies, @Nullable BlockMatrix[] channels) {
    this(bond, energies, channels, true);
  }

  private Environment(
      Bond bond, double[][] energies, @Nullable BlockMatrix[] channels, boolean orthonormal) {
    this.bond = bond;
    this.energies = energies;
    this.channels = channels;
    this.orthonormal = orthonormal;
  }

  /** What lies beyond an end of the chain: one state, with a given label and no energy. */
  public static Environment empty(long charge) {
    return new Environment(
        Bond.single(charge), new double[][] {{0}}, new BlockMatrix[MpoSite.FIRST_OPEN]);
  }

  /**
   * Operators between two different sets of states, whose overlap is a channel like any other. A
   * channel without a matrix is zero, and there are no {@link #energies}.
   */
  public static Environment mixed(Bond bras, @Nullable BlockMatrix[] channels) {
    return new Environment(bras, new double[0][], channels, false);
  }

  public Bond bond() {
    return bond;
  }

  /** The diagonal of the block Hamiltonian in a sector. Do not modify. */
  public double[] energies(int sector) {
    return energies[sector];
  }

  /** Moves the zero of energy: takes a constant off the block Hamiltonian. */
  public void subtract(double constant) {
    for (double[] diagonal : energies) {
      Arrays.setAll(diagonal, i -> diagonal[i] - constant);
    }
  }

  /** Whether a channel holds the identity, which has no matrix. */
  boolean isIdentity(int channel) {
    return orthonormal && channel == MpoSite.IDENTITY;
  }

  /** The block of a channel's matrix whose bras lie in a sector, if any. */
  public @Nullable Matrix block(int channel, int braSector) {
    BlockMatrix matrix = channels[channel];
    return matrix == null ? null : matrix.block(braSector);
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
  void addDiagonal(double factor, int channel, int sector, double[] target, int first) {
    Matrix block = channel < MpoSite.FIRST_OPEN ? null : block(channel, sector);
    double[] levels = energies[sector];
    for (int i = 0; i < levels.length; i++) {
      double element =
          block != null ? block.get(i, i) : channel == MpoSite.HAMILTONIAN ? levels[i] : 1;
      target[first + i] += factor * element;
    }
  }

  /**
   * Lays out the matrices of the open channels ahead of a site, with undefined contents. Of two
   * channels that are each other's transpose, the second is a view of the first.
   *
   * @param memory gives one row of a size
   */
  static BlockMatrix[] openChannels(
      MpoSite mpo, Bond bond, ChargeGroup group, IntFunction<Matrix> memory) {
    BlockMatrix.Shape[] shapes = new BlockMatrix.Shape[mpo.channels()];
    int size = 0;
    for (int channel = MpoSite.FIRST_OPEN; channel < shapes.length; channel++) {
      shapes[channel] = new BlockMatrix.Shape(bond, bond, group, mpo.charge(channel));
      size = Math.addExact(size, mpo.stored(channel) ? shapes[channel].size() : 0);
    }
    Matrix row = memory.apply(size);
    BlockMatrix[] channels = new BlockMatrix[shapes.length];
    for (int channel = MpoSite.FIRST_OPEN, used = 0; channel < shapes.length; channel++) {
      if (mpo.stored(channel)) {
        channels[channel] = shapes[channel].over(row, used);
        used += channels[channel].elements().size();
      } else {
        int original = mpo.transpose(channel);
        channels[channel] = channels[original].transposed(group, mpo.charge(original));
      }
    }
    return channels;
  }
}
