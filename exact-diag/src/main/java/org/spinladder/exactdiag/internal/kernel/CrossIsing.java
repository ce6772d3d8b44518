package org.spinladder.exactdiag.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.symmetry.Group;

/** The SᶻSᶻ part of the bonds between the halves, on the {@link Triangle}, by counting bits. */
final class CrossIsing {
  /** Bonds of one strength, each from a site of the row to the site {@code shift} further on. */
  private static final class Family {
    final double exchange;
    final int shift;
    long columnSites;

    /** Twice the energy, by the number of antiparallel bonds. */
    final double[] energy = new double[Long.SIZE];

    Family(double exchange, int shift) {
      this.exchange = exchange;
      this.shift = shift;
    }
  }

  private final Basis basis;
  private final Triangle triangle;
  private final Group shifts;
  private final List<Family> families = new ArrayList<>();

  CrossIsing(Basis basis, Triangle triangle, List<Bond> bonds, double delta) {
    this.basis = basis;
    this.triangle = triangle;
    shifts = new Group(basis.space().group().sites(), true, false, false);
    for (Bond bond : bonds) {
      Family family = familyFor(bond);
      family.columnSites |= 1L << bond.second();
      int count = Long.bitCount(family.columnSites);
      for (int antiparallel = 0; antiparallel <= count; antiparallel++) {
        family.energy[antiparallel] = bond.exchange() * delta * (count - 2 * antiparallel) / 2;
      }
    }
  }

  private Family familyFor(Bond bond) {
    int shift = Math.floorMod(bond.second() - bond.first(), shifts.sites());
    for (Family family : families) {
      // The second copy of a short ring's doubled bond starts a family of its own.
      boolean vacant = (family.columnSites >>> bond.second() & 1) == 0;
      if (family.exchange == bond.exchange() && family.shift == shift && vacant) {
        return family;
      }
    }
    families.add(new Family(bond.exchange(), shift));
    return families.get(families.size() - 1);
  }

  /** Adds its share to one row of y. */
  void add(int row, int width, double[] x, double[] y) {
    long[] bits = basis.columns().bits;
    int base = basis.base(row);
    for (Family family : families) {
      long facing = shifts.move(family.shift, basis.rows().representative(row));
      long mask = family.columnSites;
      double[] energy = family.energy;
      int diagonal = triangle.diagonal[row];
      for (int c = triangle.first[row], end = triangle.end[row]; c < end; c++) {
        double weight = energy[Long.bitCount((bits[c] ^ facing) & mask)] * (c < diagonal ? 1 : 0.5);
        if (width == 1) {
          y[base + c] += weight * x[base + c];
        } else {
          y[2 * (base + c)] += weight * x[2 * (base + c)];
          y[2 * (base + c) + 1] += weight * x[2 * (base + c) + 1];
        }
      }
    }
  }
}
