package org.spinladder.exactdiag.internal.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All states of one or two legs with a fixed number of up spins, and their symmetries. Everything
 * here is counted; no state is listed.
 *
 * @param group the symmetries of a leg
 * @param legs 1 for a chain, 2 for a ladder, which has the leg swap too
 * @param ups the number of up spins
 */
public record Space(Group group, int legs, int ups) {
  /** The states of a ladder with total Sz = {@code sz}. */
  public static Space ofLadder(int rungs, boolean periodic, int sz) {
    return new Space(new Group(rungs, periodic, true, sz == 0), 2, rungs + sz);
  }

  /**
   * Every representation, some perhaps empty. Those in which antiferromagnets tend to have their
   * ground state come first, since a low level found early cuts the work on the others short.
   */
  public List<Irrep> irreps() {
    int sites = group.sites();
    int downs = legs * sites - ups;
    int marshall = Math.min(ups, downs) % 2 == 0 ? 1 : -1;
    List<Irrep> irreps = new ArrayList<>();
    for (int parity : signs(legs == 2, marshall)) {
      for (int flip : signs(group.flips(), marshall)) {
        for (int k : momenta(marshall < 0 && downs != sites)) {
          boolean real = 2 * k % group.shifts() == 0;
          int likely = legs == 2 && downs == sites ? 1 : marshall;
          for (int reflection : signs(group.reflects() && real, likely)) {
            irreps.add(new Irrep(group, k, reflection, flip, parity));
          }
        }
      }
    }
    return irreps;
  }

  private static int[] signs(boolean defined, int first) {
    return defined ? new int[] {first, -first} : new int[] {0};
  }

  private List<Integer> momenta(boolean fromPi) {
    List<Integer> momenta = new ArrayList<>();
    for (int k = 0; 2 * k <= group.shifts(); k++) {
      momenta.add(fromPi ? 0 : k, k);
    }
    return momenta;
  }

  /**
   * The number of states with the given eigenvalues, by the character formula. A sign of 0 leaves
   * that symmetry out; at a complex momentum the count is that of k alone, without −k.
   */
  public BigInteger dimension(Irrep irrep) {
    // Summed over the elements of one cycle type, the characters give a whole number.
    Map<Cycles, Double> weights = new TreeMap<>();
    int elements = 0;
    for (int g = 0; g < group.order(); g++) {
      if ((group.hasReflection(g) && irrep.reflection() == 0)
          || (group.hasFlip(g) && irrep.flip() == 0)) {
        continue;
      }
      for (int swaps = 0; swaps <= Math.abs(irrep.parity()); swaps++) {
        Cycles cycles = Cycles.of(group, g, legs, swaps == 1);
        double character = irrep.character(g) * (swaps == 1 ? irrep.parity() : 1);
        weights.put(cycles, weights.getOrDefault(cycles, 0.0) + character);
        elements++;
      }
    }
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Cycles, Double> type : weights.entrySet()) {
      BigInteger weight = BigInteger.valueOf(Math.round(type.getValue()));
      sum = sum.add(weight.multiply(type.getKey().fixedStates(ups)));
    }
    return sum.divide(BigInteger.valueOf(elements));
  }

  /** The numbers of up spins that the first leg can have, the most populous first. */
  public int[] legUps() {
    int sites = group.sites();
    int least = Math.max(0, ups - (legs - 1) * sites);
    int most = Math.min(sites, ups);
    int[] order = new int[most - least + 1];
    for (int at = order.length - 1; at >= 0; at--) {
      order[at] = 2 * most - sites >= sites - 2 * least ? most-- : least++;
    }
    return order;
  }

  /** The number of configurations that the first leg can have. */
  public double legConfigurations() {
    double count = 0;
    for (int n : legUps()) {
      count += binomial(group.sites(), n);
    }
    return count;
  }

  /** The number of orbits whose representative has {@code n} up spins on the first leg. */
  public double orbits(int n) {
    int sites = group.sites();
    if (group.flips() && 2 * n > sites) {
      return 0;
    }
    boolean flips = group.flips() && 2 * n == sites;
    Group within = new Group(sites, group.translates(), group.reflects(), flips);
    return new Space(within, 1, n).dimension(new Irrep(within, 0, 1, 1, 0)).doubleValue();
  }

  /** The stored entries of a vector: each orbit of the first leg with all of the second leg. */
  public double entries() {
    double count = 0;
    for (int n : legUps()) {
      count += orbits(n) * binomial((legs - 1) * group.sites(), ups - n);
    }
    return count;
  }

  /** The binomial coefficient, zero outside its range. */
  public static double binomial(int n, int k) {
    return Cycles.binomial(n, k).doubleValue();
  }
}
