package org.spinladder.exactdiag.internal.kernel;

import java.util.List;
import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.basis.Columns;
import org.spinladder.exactdiag.internal.symmetry.Space;

/**
 * Twice the bonds within the columns' half. They act within a row, by one small sparse matrix that
 * all rows share and that knows nothing of symmetry. Eight rows are interleaved in a buffer, so
 * that a matrix element is read once for the eight, and fetches one cache line.
 */
final class InnerBonds {
  static final int LANES = 8;

  private final Basis basis;
  private final int[] first;
  private final int[] source;
  private final double[] weight;
  private final double[] diagonal;

  InnerBonds(Basis basis, List<Bond> bonds, double delta) {
    this.basis = basis;
    long[] bits = basis.columns().bits;
    long[] pairs = new long[bonds.size()];
    double[] exchange = new double[pairs.length];
    for (int b = 0; b < pairs.length; b++) {
      pairs[b] = (1L << bonds.get(b).first()) | (1L << bonds.get(b).second());
      exchange[b] = bonds.get(b).exchange();
    }
    first = new int[bits.length + 1];
    source = new int[(int) elements(basis.space(), bonds)];
    weight = new double[source.length];
    diagonal = new double[bits.length];
    for (int c = 0; c < bits.length; c++) {
      diagonal[c] = delta * fill(c, pairs, exchange);
    }
  }

  /** One element for each antiparallel bond of each column. */
  static double elements(Space space, List<Bond> bonds) {
    double elements = 0;
    for (int n : space.halfUps()) {
      elements += 2 * Space.binomial(space.group().sites() - 2, n - 1) * bonds.size();
    }
    return elements;
  }

  static double bytes(Space space, List<Bond> bonds, int threads) {
    return (elements(space, bonds) + space.halfConfigurations()) * (Integer.BYTES + Double.BYTES)
        + longestRow(space) * Double.BYTES * LANES * threads;
  }

  private static double longestRow(Space space) {
    return Space.binomial(space.group().sites(), space.halfUps()[0]);
  }

  /** Lists a column's exchanges, and returns twice its Ising energy at Δ = 1. */
  private double fill(int column, long[] pairs, double[] exchange) {
    Columns columns = basis.columns();
    long bits = columns.bits[column];
    int start = columns.start(Long.bitCount(bits));
    int at = first[column];
    double ising = 0;
    for (int b = 0; b < pairs.length; b++) {
      boolean antiparallel = Long.bitCount(bits & pairs[b]) == 1;
      ising += antiparallel ? -exchange[b] : exchange[b];
      if (antiparallel) {
        source[at] = LANES * (columns.indexOf(bits ^ pairs[b]) - start);
        weight[at++] = exchange[b];
      }
    }
    first[column + 1] = at;
    return ising / 2;
  }

  int scratchLength() {
    return LANES * (int) longestRow(basis.space());
  }

  /** Sets the rows of a tile, which has at most {@link #LANES} components of rows in all. */
  void set(Band tile, int width, double[] x, double[] y, double[] buffer) {
    int[] lanes = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      // Spare lanes repeat the last row, and write the same values to it again.
      int row = Math.min(tile.firstRow() + lane / width, tile.endRow() - 1);
      lanes[lane] = width * (basis.base(row) + tile.firstColumn()) + lane % width;
    }
    int length = tile.endColumn() - tile.firstColumn();
    for (int lane = 0; lane < LANES; lane += 4) {
      interleave(lanes, lane, length, width, x, buffer);
    }
    for (int i = 0; i < length; i++) {
      multiply(tile.firstColumn() + i, LANES * i, lanes, width * i, buffer, y);
    }
  }

  private static void interleave(
      int[] lanes, int lane, int length, int width, double[] x, double[] buffer) {
    int a = lanes[lane];
    int b = lanes[lane + 1];
    int c = lanes[lane + 2];
    int d = lanes[lane + 3];
    // With a constant stride the compiler checks the bounds once for the whole loop.
    if (width == 1) {
      for (int i = 0; i < length; i++) {
        buffer[LANES * i + lane] = x[a + i];
        buffer[LANES * i + lane + 1] = x[b + i];
        buffer[LANES * i + lane + 2] = x[c + i];
        buffer[LANES * i + lane + 3] = x[d + i];
      }
    } else {
      for (int i = 0; i < length; i++) {
        buffer[LANES * i + lane] = x[a + 2 * i];
        buffer[LANES * i + lane + 1] = x[b + 2 * i];
        buffer[LANES * i + lane + 2] = x[c + 2 * i];
        buffer[LANES * i + lane + 3] = x[d + 2 * i];
      }
    }
  }

  private void multiply(int column, int own, int[] lanes, int entry, double[] buffer, double[] y) {
    double d = diagonal[column];
    double s0 = d * buffer[own];
    double s7 = d * buffer[own + 7];
    double s1 = d * buffer[own + 1];
    double s2 = d * buffer[own + 2];
    double s3 = d * buffer[own + 3];
    double s4 = d * buffer[own + 4];
    double s5 = d * buffer[own + 5];
    double s6 = d * buffer[own + 6];
    for (int e = first[column], end = first[column + 1]; e < end; e++) {
      int at = source[e];
      double w = weight[e];
      // The two ends come first, so that their bounds checks cover the other six.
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
    y[lanes[7] + entry] = s7;
    y[lanes[1] + entry] = s1;
    y[lanes[2] + entry] = s2;
    y[lanes[3] + entry] = s3;
    y[lanes[4] + entry] = s4;
    y[lanes[5] + entry] = s5;
    y[lanes[6] + entry] = s6;
  }
}
