package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.basis.Columns;
import org.spinladder.exactdiag.internal.symmetry.Group;
import org.spinladder.exactdiag.internal.symmetry.Space;
import org.spinladder.model.Couplings;

/**
 * Twice the bonds of the lower leg. They act within a row, by one small sparse matrix that all rows
 * share and that knows nothing of symmetry. Eight rows are interleaved in a buffer, so that a
 * matrix element is read once for the eight, and fetches one cache line.
 */
final class LegBonds {
  static final int LANES = 8;

  private final Basis basis;
  private final int[] first;
  private final int[] source;
  private final double[] weight;
  private final int longestRow;

  LegBonds(Basis basis, Couplings couplings) {
    this.basis = basis;
    long[] bits = basis.columns().bits;
    Group group = basis.space().group();
    double[] exchange = {0, couplings.j1(), couplings.j2()};
    first = new int[bits.length + 1];
    for (int c = 0; c < bits.length; c++) {
      int count = 1;
      for (int range = 1; range <= 2; range++) {
        count += exchange[range] == 0 ? 0 : Long.bitCount(antiparallel(group, bits[c], range));
      }
      first[c + 1] = Math.addExact(first[c], count);
    }
    source = new int[first[bits.length]];
    weight = new double[source.length];
    for (int c = 0; c < bits.length; c++) {
      fill(c, exchange, couplings.delta());
    }
    int longest = 0;
    for (Band band : basis.bands()) {
      longest = Math.max(longest, band.endColumn() - band.firstColumn());
    }
    longestRow = longest;
  }

  /** At most one element for the diagonal, and one for each antiparallel bond. */
  static double elements(Space space) {
    int sites = space.group().sites();
    double elements = space.legConfigurations();
    for (int n : space.legUps()) {
      elements += 4.0 * sites * Space.binomial(sites - 2, n - 1);
    }
    return elements;
  }

  static double bytes(Space space, int threads) {
    double longestRow = Space.binomial(space.group().sites(), space.legUps()[0]);
    return (Integer.BYTES + Double.BYTES) * elements(space)
        + longestRow * Double.BYTES * LANES * threads;
  }

  /** The sites j that have a bond to j + {@code range}. */
  private static long bonds(Group group, int range) {
    return group.translates() ? group.allSites() : group.allSites() >>> range;
  }

  /** Those of them whose spin differs from that at j + {@code range}. */
  private static long antiparallel(Group group, long bits, int range) {
    return (bits ^ group.rotate(bits, Math.floorMod(-range, group.sites()))) & bonds(group, range);
  }

  private void fill(int column, double[] exchange, double delta) {
    Group group = basis.space().group();
    Columns columns = basis.columns();
    long bits = columns.bits[column];
    int start = columns.start(Long.bitCount(bits));
    int diagonal = first[column];
    int at = diagonal;
    source[at++] = LANES * (column - start);
    for (int range = 1; range <= 2; range++) {
      long open = exchange[range] == 0 ? 0 : antiparallel(group, bits, range);
      int aligned = Long.bitCount(bonds(group, range)) - 2 * Long.bitCount(open);
      weight[diagonal] += exchange[range] * delta * aligned / 2;
      for (; open != 0; open &= open - 1) {
        long site = Long.lowestOneBit(open);
        long partner = group.rotate(site, range % group.sites());
        source[at] = LANES * (columns.indexOf(bits ^ site ^ partner) - start);
        weight[at++] = exchange[range];
      }
    }
  }

  int scratchLength() {
    return Math.multiplyExact(LANES, longestRow);
  }

  /** Sets the rows of a tile, which has at most {@link #LANES} components of rows in all. */
  void set(Band tile, int width, double[] x, double[] y, double[] buffer) {
    int[] lanes = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      // Spare lanes repeat the last row, and write the same values to it again.
      int row = Math.min(tile.firstRow() + lane / width, tile.endRow() - 1);
      lanes[lane] = width * basis.base(row) + lane % width;
    }
    for (int from = tile.firstColumn(); from < tile.endColumn(); from += 128) {
      int to = Math.min(from + 128, tile.endColumn());
      interleave(from, to, tile.firstColumn(), lanes, width, x, buffer);
    }
    for (int c = tile.firstColumn(); c < tile.endColumn(); c++) {
      multiply(c, lanes, width * c, buffer, y);
    }
  }

  private static void interleave(
      int from, int to, int start, int[] lanes, int width, double[] x, double[] buffer) {
    for (int c = from; c < to; c++) {
      int at = LANES * (c - start);
      int entry = width * c;
      buffer[at] = x[lanes[0] + entry];
      buffer[at + 1] = x[lanes[1] + entry];
      buffer[at + 2] = x[lanes[2] + entry];
      buffer[at + 3] = x[lanes[3] + entry];
      buffer[at + 4] = x[lanes[4] + entry];
      buffer[at + 5] = x[lanes[5] + entry];
      buffer[at + 6] = x[lanes[6] + entry];
      buffer[at + 7] = x[lanes[7] + entry];
    }
  }

  private void multiply(int column, int[] lanes, int entry, double[] buffer, double[] y) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int e = first[column], end = first[column + 1]; e < end; e++) {
      int at = source[e];
      double w = weight[e];
      s0 += w * buffer[at];
      s7 += w * buffer[at + 7];
      s1 += w * buffer[at + 1];
      s2 += w * buffer[at + 2];
      s3 += w * buffer[at + 3];
      s4 += w * buffer[at + 4];
      s5 += w * buffer[at + 5];
      s6 += w * buffer[at + 6];
    }
    y[lanes[0] + entry] = s0;
    y[lanes[1] + entry] = s1;
    y[lanes[2] + entry] = s2;
    y[lanes[3] + entry] = s3;
    y[lanes[4] + entry] = s4;
    y[lanes[5] + entry] = s5;
    y[lanes[6] + entry] = s6;
    y[lanes[7] + entry] = s7;
  }
}
