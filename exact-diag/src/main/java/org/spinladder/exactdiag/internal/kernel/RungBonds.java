package org.spinladder.exactdiag.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.basis.Columns;
import org.spinladder.exactdiag.internal.symmetry.Group;
import org.spinladder.exactdiag.internal.symmetry.Space;
import org.spinladder.model.Couplings;

/**
 * The bonds between the legs: rungs and plaquette diagonals. The leg swap exchanges the orbit of
 * the row with that of the column. So entries whose column lies in an earlier orbit than their row
 * get the bonds twice, those in the same orbit once, and the rest not at all.
 */
final class RungBonds {
  /** Bonds from each upper site in {@code sites} to the lower site {@code shift} further on. */
  private record Family(double exchange, int shift, long sites) {}

  private final Basis basis;
  private final Columns columns;
  private final Group group;
  private final double delta;
  private final List<Family> families = new ArrayList<>();
  private final SiteFlips[] ups;
  private final SiteFlips[] downs;

  RungBonds(Basis basis, Couplings couplings) {
    this.basis = basis;
    columns = basis.columns();
    group = basis.space().group();
    delta = couplings.delta();
    int sites = group.sites();
    long all = group.allSites();
    if (couplings.jperp() != 0) {
      families.add(new Family(couplings.jperp(), 0, all));
    }
    if (couplings.jcross() != 0) {
      families.add(new Family(couplings.jcross(), 1, group.translates() ? all : all >>> 1));
      families.add(new Family(couplings.jcross(), sites - 1, group.translates() ? all : all - 1));
    }
    ups = new SiteFlips[sites];
    downs = new SiteFlips[sites];
    for (int site = 0; site < sites; site++) {
      ups[site] = new SiteFlips(columns, site, true);
      downs[site] = new SiteFlips(columns, site, false);
    }
  }

  static double bytes(Space space) {
    return 16.0 * space.group().sites() * space.legConfigurations();
  }

  /** Adds the bonds' share to one row of y. */
  void add(int row, Band band, Components parts, double[] x, double[] y) {
    int own = firstColumnFrom(row, band);
    int later = firstColumnFrom(row + 1, band);
    for (Family family : families) {
      add(family, 2, new Band(row, row + 1, band.firstColumn(), own), parts, x, y);
      add(family, 1, new Band(row, row + 1, own, later), parts, x, y);
    }
  }

  /** The first column of the band whose orbit is at least {@code orbit}. */
  private int firstColumnFrom(int orbit, Band band) {
    int low = band.firstColumn();
    int high = band.endColumn();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (columns.orbit[middle] < orbit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void add(Family family, int times, Band part, Components parts, double[] x, double[] y) {
    if (part.firstColumn() == part.endColumn()) {
      return;
    }
    double exchange = times * family.exchange();
    int row = part.firstRow();
    long upper = basis.rows().representative(row);
    addIsing(family, exchange * delta / 4, part, parts.width, x, y);
    int asColumn = columns.representativeImage[row * group.order()];
    for (long rest = family.sites(); rest != 0; rest &= rest - 1) {
      int site = Long.numberOfTrailingZeros(rest);
      boolean up = (upper >>> site & 1) != 0;
      SiteFlips own = (up ? ups : downs)[site];
      SiteFlips lower = (up ? downs : ups)[(site + family.shift()) % group.sites()];
      int flipped = own.flipped[own.before[asColumn]];
      if (flipped >= 0) {
        addHop(exchange / 2, part, flipped, lower, parts, x, y);
      }
    }
  }

  private void addIsing(
      Family family, double weight, Band part, int width, double[] x, double[] y) {
    long[] bits = columns.bits;
    long facing = group.rotate(basis.rows().representative(part.firstRow()), family.shift());
    long mask = group.rotate(family.sites(), family.shift());
    int bonds = Long.bitCount(mask);
    double[] energy = new double[bonds + 1];
    for (int antiparallel = 0; antiparallel <= bonds; antiparallel++) {
      energy[antiparallel] = weight * (bonds - 2 * antiparallel);
    }
    int base = basis.base(part.firstRow());
    if (width == 1) {
      for (int c = part.firstColumn(), end = part.endColumn(); c < end; c++) {
        y[base + c] += energy[Long.bitCount((bits[c] ^ facing) & mask)] * x[base + c];
      }
    } else {
      for (int c = part.firstColumn(), end = part.endColumn(); c < end; c++) {
        double diagonal = energy[Long.bitCount((bits[c] ^ facing) & mask)];
        y[2 * (base + c)] += diagonal * x[2 * (base + c)];
        y[2 * (base + c) + 1] += diagonal * x[2 * (base + c) + 1];
      }
    }
  }

  /** One bond's exchange: a gather from the row that stands for the {@code flipped} upper leg. */
  private void addHop(
      double amplitude,
      Band part,
      int flipped,
      SiteFlips lower,
      Components parts,
      double[] x,
      double[] y) {
    int row = part.firstRow();
    int sourceRow = columns.orbit[flipped];
    int g = columns.toRepresentative[flipped];
    double weight =
        amplitude * Math.sqrt((double) basis.rows().size(row) / basis.rows().size(sourceRow));
    int[] image = columns.image[g];
    int[] column = lower.column;
    int[] partner = lower.flipped;
    int target = basis.base(row);
    int source = basis.base(sourceRow);
    int from = lower.before[part.firstColumn()];
    int to = lower.before[part.endColumn()];
    double a = weight * parts.matrices[4 * g];
    if (parts.width == 2) {
      double b = weight * parts.matrices[4 * g + 1];
      double c = weight * parts.matrices[4 * g + 2];
      double d = weight * parts.matrices[4 * g + 3];
      for (int i = from; i < to; i++) {
        int read = 2 * (source + image[partner[i]]);
        int write = 2 * (target + column[i]);
        double re = x[read];
        double im = x[read + 1];
        y[write] += a * re + c * im;
        y[write + 1] += b * re + d * im;
      }
    } else if (g == 0) {
      for (int i = from; i < to; i++) {
        y[target + column[i]] += a * x[source + partner[i]];
      }
    } else {
      for (int i = from; i < to; i++) {
        y[target + column[i]] += a * x[source + image[partner[i]]];
      }
    }
  }
}
