package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.basis.Columns;

/**
 * The projection on a sign of the swap: ψ(u, l) ← (ψ(u, l) ± ψ(l, u)) / 2, a transposition in
 * tiles.
 */
final class HalfSwap {
  private static final int TILE_COLUMNS = 128;

  private final Basis basis;
  private final int order;

  /** For each column, the base of the row that stands for it, and 1/√(size) of that orbit. */
  private final int[] mirrorBase;

  private final double[] mirrorScale;

  HalfSwap(Basis basis) {
    this.basis = basis;
    order = basis.space().group().order();
    int[] orbit = basis.columns().orbit;
    mirrorBase = new int[orbit.length];
    mirrorScale = new double[orbit.length];
    for (int c = 0; c < orbit.length; c++) {
      mirrorBase[c] = basis.base(orbit[c]);
      mirrorScale[c] = 1 / Math.sqrt(basis.rows().size(orbit[c]));
    }
  }

  /** Sets the band's rows of y; x must obey the {@link Stabilizers}. */
  void project(Band band, Components parts, int sign, double[] x, double[] y) {
    for (int from = band.firstColumn(); from < band.endColumn(); from += TILE_COLUMNS) {
      int to = Math.min(from + TILE_COLUMNS, band.endColumn());
      for (int row = band.firstRow(); row < band.endRow(); row++) {
        double scale = sign * Math.sqrt(basis.rows().size(row));
        if (parts.width == 1) {
          real(row, from, to, scale, parts.matrices, x, y);
        } else {
          complex(row, from, to, scale, parts.matrices, x, y);
        }
      }
    }
  }

  private void real(int row, int from, int to, double scale, double[] d, double[] x, double[] y) {
    Columns columns = basis.columns();
    int base = basis.base(row);
    for (int c = from; c < to; c++) {
      int g = columns.toRepresentative[c];
      double mirror = x[mirrorBase[c] + columns.representativeImage[row * order + g]];
      y[base + c] = 0.5 * (x[base + c] + scale * mirrorScale[c] * d[4 * g] * mirror);
    }
  }

  private void complex(
      int row, int from, int to, double scale, double[] d, double[] x, double[] y) {
    Columns columns = basis.columns();
    int base = basis.base(row);
    for (int c = from; c < to; c++) {
      int g = columns.toRepresentative[c];
      int read = 2 * (mirrorBase[c] + columns.representativeImage[row * order + g]);
      int own = 2 * (base + c);
      double re = scale * mirrorScale[c] * x[read];
      double im = scale * mirrorScale[c] * x[read + 1];
      y[own] = 0.5 * (x[own] + d[4 * g] * re + d[4 * g + 2] * im);
      y[own + 1] = 0.5 * (x[own + 1] + d[4 * g + 1] * re + d[4 * g + 3] * im);
    }
  }
}
