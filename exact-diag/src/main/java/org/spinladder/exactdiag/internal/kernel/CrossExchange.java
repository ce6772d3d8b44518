package org.spinladder.exactdiag.internal.kernel;

import java.util.List;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.basis.Columns;
import org.spinladder.exactdiag.internal.symmetry.Group;
import org.spinladder.exactdiag.internal.symmetry.Space;

/**
 * The S⁺S⁻ part of the bonds between the halves. Each bond adds the {@link Triangle} of one source
 * row to a target row. The source comes from memory and is read in order; the target is in the
 * cache and is written wherever an entry falls.
 */
final class CrossExchange {
  private final Basis basis;
  private final Triangle triangle;
  private final Columns columns;
  private final Bond[] bonds;

  /** By site and then by spin, down first; only for the sites that have a bond. */
  private final SiteFlips[][] flips;

  /** For each element g and site, the lists of the site and spin that g makes of it. */
  private final SiteFlips[][][] movedFlips;

  /** For each element g, the column that g⁻¹ makes of each column. */
  private final int[][] preimage;

  CrossExchange(Basis basis, Triangle triangle, List<Bond> bonds) {
    this.basis = basis;
    this.triangle = triangle;
    this.bonds = bonds.toArray(new Bond[0]);
    columns = basis.columns();
    Group group = basis.space().group();
    flips = new SiteFlips[group.sites()][0];
    for (Bond bond : bonds) {
      // By the swap, the same sites have bonds in both halves.
      int site = bond.first();
      if (flips[site].length == 0) {
        flips[site] =
            new SiteFlips[] {
              new SiteFlips(columns, site, false), new SiteFlips(columns, site, true)
            };
      }
    }
    movedFlips = new SiteFlips[group.order()][group.sites()][];
    preimage = new int[group.order()][];
    for (int g = 0; g < group.order(); g++) {
      preimage[g] = columns.image[group.inverse(g)];
      for (Bond bond : bonds) {
        SiteFlips[] moved = flips[Long.numberOfTrailingZeros(group.move(g, 1L << bond.second()))];
        movedFlips[g][bond.second()] =
            group.hasFlip(g) ? new SiteFlips[] {moved[1], moved[0]} : moved;
      }
    }
  }

  /** The bytes of its lists and of the triangle. */
  static double bytes(Space space) {
    return Integer.BYTES * (4.0 * space.group().sites() + 3) * space.halfConfigurations();
  }

  /** Adds its share to one row of y. */
  void add(int row, Components parts, double[] x, double[] y) {
    long bits = basis.rows().representative(row);
    int asColumn = columns.representativeImage[row * preimage.length];
    for (Bond bond : bonds) {
      int spin = (int) (bits >>> bond.first()) & 1;
      SiteFlips own = flips[bond.first()][spin];
      int flipped = own.flipped[own.before[asColumn]];
      if (flipped >= 0) {
        // In the source, the spin that was here has passed to the bond's other end.
        int g = columns.toRepresentative[flipped];
        addSource(row, bond.exchange(), flipped, movedFlips[g][bond.second()][spin], parts, x, y);
      }
    }
  }

  private void addSource(
      int row,
      double exchange,
      int flipped,
      SiteFlips list,
      Components parts,
      double[] x,
      double[] y) {
    int sourceRow = columns.orbit[flipped];
    int g = columns.toRepresentative[flipped];
    int from = list.before[triangle.first[sourceRow]];
    int diagonal = list.before[triangle.diagonal[sourceRow]];
    int to = list.before[triangle.end[sourceRow]];
    double weight =
        exchange * Math.sqrt((double) basis.rows().size(row) / basis.rows().size(sourceRow));
    int target = basis.base(row);
    int source = basis.base(sourceRow);
    int[] back = preimage[g];
    for (int i = diagonal; i < to; i++) {
      parts.add(y, target + back[list.flipped[i]], weight / 2, g, x, source + list.column[i]);
    }
    int[] column = list.column;
    int[] turned = list.flipped;
    double a = weight * parts.matrices[4 * g];
    if (parts.width == 1) {
      for (int i = from; i < diagonal; i++) {
        y[target + back[turned[i]]] += a * x[source + column[i]];
      }
      return;
    }
    double b = weight * parts.matrices[4 * g + 1];
    double c = weight * parts.matrices[4 * g + 2];
    double d = weight * parts.matrices[4 * g + 3];
    for (int i = from; i < diagonal; i++) {
      int read = 2 * (source + column[i]);
      int write = 2 * (target + back[turned[i]]);
      double re = x[read];
      double im = x[read + 1];
      y[write] += a * re + c * im;
      y[write + 1] += b * re + d * im;
    }
  }
}
