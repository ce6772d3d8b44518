package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The bonds of one term of the expansion, sorted. A bond that acts twice is listed twice, so the
 * size is the order, and nothing has to be subtracted for smaller clusters.
 */
record Cluster(List<Bond> bonds) {
  Cluster {
    bonds = bonds.stream().sorted().toList();
  }

  /** Every connected cluster of {@code size} bonds that touches one of the rungs in a mask. */
  static Set<Cluster> linked(List<Bond> bonds, int size, int rootMask) {
    Set<Cluster> clusters = Set.of(new Cluster(List.of()));
    for (int grown = 0; grown < size; grown++) {
      Set<Cluster> larger = new HashSet<>();
      for (Cluster cluster : clusters) {
        int reachable = grown == 0 ? rootMask : cluster.rungMask();
        for (Bond bond : bonds) {
          if ((bond.rungMask() & reachable) != 0) {
            larger.add(cluster.with(bond));
          }
        }
      }
      clusters = larger;
    }
    return clusters;
  }

  /** The rungs that it touches, one bit each. */
  int rungMask() {
    int mask = 0;
    for (Bond bond : bonds) {
      mask |= bond.rungMask();
    }
    return mask;
  }

  Monomial monomial() {
    Monomial product = Monomial.ONE;
    for (Bond bond : bonds) {
      product = product.times(bond.coupling().symbol());
    }
    return product;
  }

  private Cluster with(Bond bond) {
    List<Bond> larger = new ArrayList<>(bonds);
    larger.add(bond);
    return new Cluster(larger);
  }
}
