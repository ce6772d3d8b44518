package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** A coupling between two rungs. On a short ring, two bonds may join the same rungs. */
record Bond(int from, int to, Coupling coupling) implements Comparable<Bond> {
  private static final Comparator<Bond> ALONG_THE_LADDER =
      Comparator.comparingInt(Bond::from).thenComparing(Bond::coupling).thenComparingInt(Bond::to);

  /** Every bond of a ladder that has these couplings. */
  static List<Bond> ofLadder(int rungs, boolean periodic, Set<Coupling> couplings) {
    List<Bond> bonds = new ArrayList<>();
    for (int rung = 0; rung < rungs; rung++) {
      for (Coupling coupling : couplings) {
        if (periodic || rung + coupling.range < rungs) {
          bonds.add(new Bond(rung, (rung + coupling.range) % rungs, coupling));
        }
      }
    }
    return bonds;
  }

  /** Its two rungs, one bit each. */
  int rungMask() {
    return (1 << from) | (1 << to);
  }

  @Override
  public int compareTo(Bond other) {
    return ALONG_THE_LADDER.compare(this, other);
  }
}
