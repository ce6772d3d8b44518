package org.spinladder.exactdiag.internal.symmetry;

import java.math.BigInteger;

/**
 * How a symmetry permutes the spins: it leaves {@code fixed} in place, and moves the rest in {@code
 * count} cycles of one {@code length}. If it {@code flips}, it also turns them all over.
 */
record Cycles(int fixed, int count, int length, boolean flips) implements Comparable<Cycles> {
  static Cycles of(Group group, int g, int halves, boolean swaps) {
    int sites = group.sites();
    int fixed = 0;
    int length = 2;
    if (!group.hasMirror(g)) {
      length = sites / gcd(sites, group.shift(g));
    } else if (!swaps) {
      fixed = halves * (sites % 2 == 1 ? 1 : 2 * (group.shift(g) % 2));
    }
    if (swaps && length % 2 == 1) {
      length *= 2;
    }
    return new Cycles(fixed, (halves * sites - fixed) / length, length, group.hasFlip(g));
  }

  /**
   * The number of configurations with {@code ups} up spins that the symmetry maps to themselves.
   */
  BigInteger fixedStates(int ups) {
    if (flips) {
      // The spins must alternate along every cycle.
      boolean possible = fixed == 0 && length % 2 == 0;
      return possible ? BigInteger.ONE.shiftLeft(count) : BigInteger.ZERO;
    }
    BigInteger states = BigInteger.ZERO;
    for (int still = 0; still <= Math.min(fixed, ups); still++) {
      if ((ups - still) % length == 0) {
        states =
            states.add(binomial(fixed, still).multiply(binomial(count, (ups - still) / length)));
      }
    }
    return states;
  }

  @Override
  public int compareTo(Cycles other) {
    return Long.compare(key(), other.key());
  }

  private long key() {
    return ((long) length << 40) | ((long) count << 8) | ((long) fixed << 1) | (flips ? 1 : 0);
  }

  static BigInteger binomial(int n, int k) {
    BigInteger value = k < 0 || k > n ? BigInteger.ZERO : BigInteger.ONE;
    for (int i = 0; i < Math.min(k, n - k); i++) {
      value = value.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
    }
    return value;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
