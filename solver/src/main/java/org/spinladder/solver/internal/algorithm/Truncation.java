package org.spinladder.solver.internal.algorithm;

/** Keeps the heaviest states of all sectors together, down to a cutoff and up to a cap. */
final class Truncation {
  private final int[] kept;
  private final int total;
  private final boolean capped;
  private final double discardedWeight;

  /** Takes the ascending weights of each sector. */
  Truncation(double[][] weights, double cutoff, int cap) {
    kept = new int[weights.length];
    int count = 0;
    int heaviest = heaviestLeft(weights, cutoff);
    for (; heaviest >= 0 && count < cap; heaviest = heaviestLeft(weights, cutoff)) {
      kept[heaviest]++;
      count++;
    }
    total = count;
    capped = heaviest >= 0;
    double discarded = 0;
    for (int sector = 0; sector < weights.length; sector++) {
      for (int i = 0; i < weights[sector].length - kept[sector]; i++) {
        discarded += Math.max(0, weights[sector][i]);
      }
    }
    discardedWeight = discarded;
  }

  /** How many states each sector keeps. Do not modify. */
  int[] kept() {
    return kept;
  }

  int total() {
    return total;
  }

  /** Whether a state above the cutoff found no place. */
  boolean capped() {
    return capped;
  }

  double discardedWeight() {
    return discardedWeight;
  }

  /** The sector of the heaviest state above the cutoff that is not yet kept; negative if none. */
  private int heaviestLeft(double[][] weights, double cutoff) {
    int heaviest = -1;
    double largest = cutoff;
    for (int sector = 0; sector < weights.length; sector++) {
      int left = weights[sector].length - kept[sector];
      if (left > 0 && weights[sector][left - 1] > largest) {
        largest = weights[sector][left - 1];
        heaviest = sector;
      }
    }
    return heaviest;
  }
}
