package org.spinladder.solver.internal.initial;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The few walls that a pattern of period 2 or 3 holds when the marked sites do not quite fit it. An
 * end can bind a wall, but sweeps do not carry one there from the bulk, where it feels no force.
 *
 * @param sites the length
 * @param count how many sites are marked
 * @param period the pattern's period
 * @param perPeriod the marked sites in a period
 */
public record DomainWalls(int sites, int count, int period, int perPeriod) {
  /** Further from the pattern than this many flips, the walls are a fluid that reaches the ends. */
  private static final int MOST_FLIPS = 3;

  /** On average, walls must be this many sites apart to be told from each other. */
  private static final int SPACING = 6;

  /** The walls of the pattern that is nearly met, if there is one. */
  public static Optional<DomainWalls> of(int sites, int count) {
    return Stream.of(
            new DomainWalls(sites, count, 2, 1),
            new DomainWalls(sites, count, 3, 1),
            new DomainWalls(sites, count, 3, 2))
        .filter(DomainWalls::areFew)
        .findFirst();
  }

  /**
   * Marks the sites so that the ends hold as many walls as they can, and the rest are evenly
   * spread. An offset from 0 to 1 shifts the pattern between the ends.
   */
  public boolean[] atEnds(double offset) {
    boolean surplus = excess() > 0;
    int heldByAnEnd = surplus ? period - perPeriod : perPeriod;
    int ends = Math.abs(excess()) > heldByAnEnd ? 2 : 1;
    boolean[] between = Patterns.spread(sites - ends, surplus ? count - ends : count, offset);
    boolean[] marked = new boolean[sites];
    marked[0] = surplus;
    marked[sites - 1] = surplus;
    System.arraycopy(between, 0, marked, 1, between.length);
    return marked;
  }

  /** The number of walls; negative if there are too few marks. */
  private int excess() {
    return period * count - perPeriod * sites;
  }

  private boolean areFew() {
    int walls = Math.abs(excess());
    return walls > 0 && walls <= MOST_FLIPS * period && SPACING * walls <= sites;
  }
}
