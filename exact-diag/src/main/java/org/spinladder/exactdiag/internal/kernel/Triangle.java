package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;

/**
 * The entries on one side of the diagonal. Swapping the halves exchanges the orbit of the row with
 * that of the column. So a term that the swap leaves alone is applied twice where the column's
 * orbit is the earlier, once where they are the same, and else not at all: the projection evens it
 * out.
 */
final class Triangle {
  /** For each row, its first column. */
  final int[] first;

  /** Its first column in its own orbit or a later one. */
  final int[] diagonal;

  /** Its first column in a later orbit. */
  final int[] end;

  Triangle(Basis basis) {
    first = new int[basis.rows().count()];
    diagonal = new int[first.length];
    end = new int[first.length];
    int[] orbit = basis.columns().orbit;
    for (Band band : basis.bands()) {
      int column = band.firstColumn();
      for (int row = band.firstRow(); row < band.endRow(); row++) {
        first[row] = band.firstColumn();
        while (column < band.endColumn() && orbit[column] < row) {
          column++;
        }
        diagonal[row] = column;
        while (column < band.endColumn() && orbit[column] == row) {
          column++;
        }
        end[row] = column;
      }
    }
  }
}
