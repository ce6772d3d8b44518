package org.spinladder.solver.internal.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spinladder.model.Parity;
import org.spinladder.solver.internal.lattice.Rungs;
import org.spinladder.solver.internal.lattice.Spins;
import org.spinladder.solver.internal.tensor.LocalBasis;

/** Product states of a given sector, from which searches start. */
public final class Patterns {
  private Patterns() {}

  /**
   * The patterns of a ladder.
   *
   * @param rungs N
   * @param sz M
   * @param parity the leg swap
   */
  public record OfLadder(int rungs, int sz, Parity parity) {
    /** Polarized triplets at the given places, among singlets or among t₀. */
    public int[] among(boolean singlets, boolean[] polarized) {
      int[] states = new int[rungs];
      List<Integer> background = new ArrayList<>();
      for (int site = 0; site < rungs; site++) {
        if (polarized[site]) {
          states[site] = sz > 0 ? Rungs.UP : Rungs.DOWN;
        } else {
          states[site] = singlets ? Rungs.SINGLET : Rungs.ZERO;
          background.add(site);
        }
      }
      boolean odd = singlets && background.size() % 2 == 1;
      if (odd != (parity == Parity.ODD)) {
        states[background.get(background.size() / 2)] = singlets ? Rungs.ZERO : Rungs.SINGLET;
      }
      return states;
    }

    /**
     * Both legs alike, with the minority spins evenly spread: up-down-up at a third of saturation.
     * One or two rungs in the middle have no Sz where M or the parity needs that.
     */
    public int[] collinear() {
      int flips = rungs - Math.abs(sz);
      int neutral = flips % 2 == 1 ? 1 : parity == Parity.ODD ? 2 : 0;
      List<Integer> states = new ArrayList<>();
      for (boolean minority : spread(rungs - neutral, (flips - neutral) / 2, 0.5)) {
        states.add(minority == (sz >= 0) ? Rungs.DOWN : Rungs.UP);
      }
      for (int i = 0; i < neutral; i++) {
        states.add(states.size() / 2, i == 0 && parity == Parity.ODD ? Rungs.SINGLET : Rungs.ZERO);
      }
      return states.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The same rungs sorted by Sz: two domains and one wall, as in a ferromagnet. */
    public int[] domains() {
      int[] mixed = collinear();
      return IntStream.of(Rungs.UP, Rungs.ZERO, Rungs.SINGLET, Rungs.DOWN)
          .flatMap(kind -> Arrays.stream(mixed).filter(state -> state == kind))
          .toArray();
    }

    /** An even density of Sz, with random neighbours exchanged and turned into other pairs. */
    public int[] scrambled(SplittableRandom random) {
      int[] states = among(random.nextBoolean(), spread(rungs, Math.abs(sz), random.nextDouble()));
      scramble(states, new Rungs().basis(), random);
      return states;
    }
  }

  /**
   * The patterns of a chain.
   *
   * @param spins its length
   * @param upSpins the number of spins up
   */
  public record OfChain(int spins, int upSpins) {
    /** Spins up at the given places. */
    public int[] upAt(boolean[] up) {
      int[] states = new int[spins];
      Arrays.setAll(states, site -> up[site] ? Spins.UP : Spins.DOWN);
      return states;
    }

    /** An even density of spins up, with random neighbours exchanged. */
    public int[] scrambled(SplittableRandom random) {
      int[] states = upAt(spread(spins, upSpins, random.nextDouble()));
      scramble(states, new Spins().basis(), random);
      return states;
    }
  }

  /** Replaces neighbouring states by random pairs of the same total charge. */
  private static void scramble(int[] states, LocalBasis basis, SplittableRandom random) {
    for (int move = 0; move < 2 * (states.length - 1); move++) {
      int site = random.nextInt(states.length - 1);
      long charge = basis.group().add(basis.charge(states[site]), basis.charge(states[site + 1]));
      do {
        states[site] = random.nextInt(basis.size());
        states[site + 1] = random.nextInt(basis.size());
      } while (basis.group().add(basis.charge(states[site]), basis.charge(states[site + 1]))
          != charge);
    }
  }

  /** Marks {@code count} of the sites, evenly spread from the first site to the last. */
  public static boolean[] toEnds(int sites, int count) {
    boolean[] marked = new boolean[sites];
    for (int i = 0; i < count; i++) {
      marked[(int) Math.round(i * (sites - 1.0) / Math.max(1, count - 1))] = true;
    }
    return marked;
  }

  /**
   * Marks one site of each pair of neighbours, at random. The count may differ from half of the
   * sites by up to one, and then one or both end sites are left out of the pairs.
   */
  public static boolean[] inPairs(int sites, int count, SplittableRandom random) {
    int excess = 2 * count - sites;
    boolean[] marked = new boolean[sites];
    Arrays.fill(marked, excess > 0);
    for (int site = Math.abs(excess) / 2; site + 1 < sites; site += 2) {
      marked[site] = random.nextBoolean();
      marked[site + 1] = !marked[site];
    }
    return marked;
  }

  /** Marks the first {@code count} sites. */
  public static boolean[] cluster(int sites, int count) {
    boolean[] marked = new boolean[sites];
    Arrays.fill(marked, 0, count, true);
    return marked;
  }

  /** Marks {@code count} of the sites, evenly spread; an offset from 0 to 1 shifts them. */
  public static boolean[] spread(int sites, int count, double offset) {
    boolean[] marked = new boolean[sites];
    for (int i = 0; i < count; i++) {
      marked[(int) ((i + offset) * sites / count)] = true;
    }
    return marked;
  }
}
