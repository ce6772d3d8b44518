package org.spinladder.exactdiag.internal.state;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spinladder.exactdiag.internal.basis.Configurations;
import org.spinladder.exactdiag.internal.symmetry.Group;
import org.spinladder.exactdiag.internal.symmetry.Space;

/**
 * Von Neumann entropies, from the reduced density matrix of the smaller side of each cut, one Sz
 * block at a time. A complex matrix A + iB is taken as the real [A −B; B A], which has each of its
 * eigenvalues twice.
 *
 * @param state the state
 */
public record Entanglement(Wavefunction state) {
  /** The number of columns of ψ that are added to the density matrix together. */
  private static final int PANEL = 4;

  /** The bytes that the largest density matrix and its decomposition take. */
  public double bytes() {
    Space space = state.space();
    int spins = space.halves() * space.group().sites();
    double bytes = 0;
    for (int left = space.halves(); left < spins; left += space.halves()) {
      for (int n = 0; n <= left; n++) {
        double a = Space.binomial(left, n);
        double b = Space.binomial(spins - left, space.ups() - n);
        double size = Math.min(a, b) * (state.isComplex() ? 2 : 1);
        bytes = Math.max(bytes, size == 0 ? 0 : 16 * size * size + 24 * (a + b));
      }
    }
    return bytes;
  }

  /** The entropy of the first 1, 2, …, N − 1 rungs or spins. */
  public double[] entropies() {
    Group group = state.space().group();
    int sites = group.sites();
    double[] entropies = new double[sites - 1];
    for (int cut = 1; cut < sites; cut++) {
      boolean known = 2 * cut > sites && (group.translates() || group.mirrors());
      entropies[cut - 1] = known ? entropies[sites - cut - 1] : entropy(cut);
    }
    return entropies;
  }

  private double entropy(int cut) {
    Space space = state.space();
    int rest = space.group().sites() - cut;
    double entropy = 0;
    int most = Math.min(space.ups(), space.halves() * cut);
    for (int n = Math.max(0, space.ups() - space.halves() * rest); n <= most; n++) {
      Side left = new Side(space, 0, cut, n);
      Side right = new Side(space, cut, rest, space.ups() - n);
      boolean leftSmaller = left.upper.length <= right.upper.length;
      entropy += entropy(leftSmaller ? density(left, right) : density(right, left));
    }
    return state.isComplex() ? entropy / 2 : entropy;
  }

  private static double entropy(DMatrixRMaj density) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(density.numRows, false, true);
    // Adding the identity keeps the QR steps clear of the many eigenvalues that underflow.
    for (int i = 0; i < density.numRows; i++) {
      density.add(i, i, 1);
    }
    if (!eigen.decompose(density)) {
      throw new IllegalStateException("The dense eigensolver did not converge.");
    }
    double entropy = 0;
    for (int i = 0; i < density.numRows; i++) {
      double weight = eigen.getEigenvalue(i).real - 1;
      entropy -= weight > 1e-15 && weight < 1 ? weight * Math.log(weight) : 0;
    }
    return entropy;
  }

  private DMatrixRMaj density(Side kept, Side traced) {
    int width = state.isComplex() ? 2 : 1;
    int size = width * kept.upper.length;
    double[][] lower = new double[size][];
    for (int i = 0; i < size; i++) {
      lower[i] = new double[i + 1];
    }
    for (int first = 0; first < traced.upper.length; first += PANEL / width) {
      addPanel(lower, panel(kept, traced, first, width));
    }
    DMatrixRMaj density = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        density.set(i, j, lower[i][j]);
        density.set(j, i, lower[i][j]);
      }
    }
    return density;
  }

  private double[][] panel(Side kept, Side traced, int first, int width) {
    int count = kept.upper.length;
    double[][] panel = new double[PANEL][width * count];
    double[] value = new double[2];
    for (int j = first; j < Math.min(first + PANEL / width, traced.upper.length); j++) {
      int at = width * (j - first);
      for (int i = 0; i < count; i++) {
        state.amplitude(kept.upper[i] | traced.upper[j], kept.lower[i] | traced.lower[j], value);
        panel[at][i] = value[0];
        if (width == 2) {
          panel[at][count + i] = value[1];
          panel[at + 1][i] = -value[1];
          panel[at + 1][count + i] = value[0];
        }
      }
    }
    return panel;
  }

  private static void addPanel(double[][] lower, double[][] panel) {
    for (int i = 0; i < lower.length; i++) {
      addTwo(lower[i], panel[0][i], panel[0], panel[1][i], panel[1]);
      addTwo(lower[i], panel[2][i], panel[2], panel[3][i], panel[3]);
    }
  }

  private static void addTwo(double[] row, double a, double[] x, double b, double[] y) {
    for (int j = 0; j < row.length; j++) {
      row[j] += a * x[j] + b * y[j];
    }
  }

  /**
   * The configurations of {@code length} rungs from {@code first} on, with {@code ups} up spins.
   */
  private static final class Side {
    final long[] upper;
    final long[] lower;

    Side(Space space, int first, int length, int ups) {
      int sites = space.group().sites();
      long[] masks = new long[2];
      for (int spin = space.halves() * first; spin < space.halves() * (first + length); spin++) {
        masks[space.split().half(spin, sites)] |= 1L << space.split().site(spin, sites);
      }
      upper = new long[(int) Space.binomial(space.halves() * length, ups)];
      lower = new long[upper.length];
      int at = 0;
      int most = Math.min(Long.bitCount(masks[0]), ups);
      for (int n = Math.max(0, ups - Long.bitCount(masks[1])); n <= most; n++) {
        long[] lowers = configurations(masks[1], ups - n);
        for (long u : configurations(masks[0], n)) {
          for (long l : lowers) {
            upper[at] = u;
            lower[at++] = l;
          }
        }
      }
    }

    private static long[] configurations(long mask, int ups) {
      long[] all = Configurations.list(Long.bitCount(mask), ups);
      for (int i = 0; i < all.length; i++) {
        long packed = all[i];
        all[i] = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1, packed >>>= 1) {
          all[i] |= (packed & 1) * Long.lowestOneBit(rest);
        }
      }
      return all;
    }
  }
}
