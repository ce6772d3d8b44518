package org.spinladder.exactdiag.internal.kernel;

import java.util.Arrays;
import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.symmetry.Group;

/**
 * A row whose configuration some elements leave alone must be symmetric under them by itself. This
 * is the projection that makes it so; few rows need it.
 */
final class Stabilizers {
  private static final int[] NONE = {};

  private final Basis basis;

  /** For each row, the elements besides the identity that leave it alone. */
  private final int[][] elements;

  Stabilizers(Basis basis) {
    this.basis = basis;
    Group group = basis.space().group();
    elements = new int[basis.rows().count()][];
    Arrays.fill(elements, NONE);
    long[] images = new long[group.order()];
    for (int row = 0; row < elements.length; row++) {
      if (basis.rows().size(row) < images.length) {
        group.images(basis.rows().representative(row), images);
        elements[row] = new int[images.length / basis.rows().size(row) - 1];
        for (int g = 1, found = 0; g < images.length; g++) {
          if (images[g] == images[0]) {
            elements[row][found++] = g;
          }
        }
      }
    }
  }

  /** Projects the band's rows in place; {@code scratch} has room for one row. */
  void project(Band band, Components parts, double[] x, double[] scratch) {
    int from = band.firstColumn();
    int length = parts.width * (band.endColumn() - from);
    for (int row = band.firstRow(); row < band.endRow(); row++) {
      if (elements[row].length > 0) {
        int base = basis.base(row);
        int start = parts.width * (base + from);
        double share = 1.0 / (elements[row].length + 1);
        for (int i = 0; i < length; i++) {
          x[start + i] *= share;
        }
        System.arraycopy(x, start, scratch, 0, length);
        for (int g : elements[row]) {
          addImage(band, base, g, parts, scratch, x);
        }
      }
    }
  }

  private void addImage(Band band, int base, int g, Components parts, double[] row, double[] x) {
    int[] image = basis.columns().image[g];
    int from = band.firstColumn();
    for (int c = from, end = band.endColumn(); c < end; c++) {
      parts.add(x, base + c, 1, g, row, image[c] - from);
    }
  }
}
