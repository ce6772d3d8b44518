package org.spinladder.phasediagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/**
 * Finds the steps, near simple fractions, that stand out from the finite-size staircase.
 *
 * <p>Where the bulk is gapless, the widths of the steps fall as 1/N and vary smoothly with M,
 * though often only from one step to the second, third or fourth: weakly coupled chains, and bound
 * magnons, flip in groups. A plateau is a short run of steps that none of these periods explains.
 */
final class PlateauSearch {
  /** How many times wider than the staircase around it a plateau's widest step is, at least. */
  private static final double PEAK = 1.5;

  /** The same for a step that the ends have split off, against its nearest neighbours. */
  private static final double SHOULDER = 1.15;

  /** Two legs, or two sublattices, always let flips come in pairs. */
  private static final int PAIR = 2;

  private static final int LARGEST_DENOMINATOR = 6;

  /** How many flips further away a fraction may lie if its denominator is smaller by one. */
  private static final double SIMPLICITY = 2.0 / 3;

  /** A fraction is tried only if its unit cell fits this many times on the ladder. */
  private static final int FEWEST_CELLS = 4;

  /** Steps this close to M = 0 or N have no staircase on their outer side to stand out from. */
  private static final int MARGIN = 3;

  /** Below this length three steps are so much of the curve that its arch would stand out. */
  private static final int SHORT = 20;

  private final int rungs;
  private final boolean periodic;
  private final int longestPeriod;
  private final int largestDenominator;
  private final List<Step> steps;
  private final List<Plateau> found = new ArrayList<>();

  PlateauSearch(Ladder ladder, List<Step> steps) {
    Couplings j = ladder.couplings();
    boolean fourChains = Math.abs(j.j2()) > Math.abs(j.jperp());
    boolean boundMagnons = j.j1() < 0 || j.j2() < 0 || j.jcross() < 0 || j.delta() < 0;
    // Where J2 rules, the ladder acts as two of half its length.
    int length = Math.abs(j.j2()) > 2 * Math.abs(j.j1()) ? ladder.rungs() / 2 : ladder.rungs();
    this.rungs = ladder.rungs();
    this.periodic = ladder.periodic();
    this.longestPeriod = fourChains || boundMagnons ? 2 * PAIR : PAIR;
    this.largestDenominator = Math.min(LARGEST_DENOMINATOR, length / FEWEST_CELLS);
    this.steps = steps;
  }

  /** Takes the widest first, since a plateau is no part of the staircase around the next one. */
  List<Plateau> plateaux() {
    for (Optional<Plateau> next = widest(); next.isPresent(); next = widest()) {
      found.add(next.get());
    }
    return found.stream().sorted(Comparator.comparingInt(Plateau::firstSz)).toList();
  }

  private Optional<Plateau> widest() {
    List<Plateau> candidates = new ArrayList<>();
    for (int first = MARGIN; first <= rungs - MARGIN; first++) {
      for (int last = first; last <= rungs - MARGIN && last - first <= splitting(); last++) {
        // A narrow step lies between any two plateaux.
        if (isFree(first - 1, last + 1) && standsOut(first, last)) {
          named(first, last).filter(this::isNew).ifPresent(candidates::add);
        }
      }
    }
    return candidates.stream().max(Comparator.comparingDouble(Plateau::width));
  }

  /** By how much M may change within a plateau: each end of an open ladder can hold one flip. */
  private int splitting() {
    return periodic || rungs < SHORT ? 1 : 2;
  }

  private boolean standsOut(int first, int last) {
    double peak =
        IntStream.rangeClosed(first, last).mapToDouble(this::sureWidth).max().orElseThrow();
    double ends = Math.min(sureWidth(first), sureWidth(last));
    return peak > PEAK * staircase(first, last, longestPeriod)
        && ends > SHOULDER * staircase(first, last, PAIR);
  }

  private double sureWidth(int sz) {
    return width(sz) - error(sz, sz);
  }

  /** The greatest width that the steps within {@code reach} of a run lead one to expect in it. */
  private double staircase(int first, int last, int reach) {
    double expected = 0;
    for (int period = 1; period <= reach; period++) {
      var flanks =
          IntStream.concat(flank(first, -1, period), flank(last, 1, period))
              .mapToDouble(this::width)
              .summaryStatistics();
      // Further out, one side may be the next plateau: a long period must show on both.
      expected = Math.max(expected, period <= PAIR ? flanks.getMax() : flanks.getAverage());
    }
    return expected;
  }

  /** The step at a distance from {@code sz}, if there is one; plateaux are passed over. */
  private IntStream flank(int sz, int direction, int distance) {
    return IntStream.iterate(sz + direction, m -> 0 < m && m < rungs, m -> m + direction)
        .filter(m -> isFree(m, m))
        .skip(distance - 1L)
        .limit(1);
  }

  /**
   * The run as a plateau at the nearest simple fraction, if its ends can make up the difference.
   */
  private Optional<Plateau> named(int first, int last) {
    List<Plateau> names = new ArrayList<>();
    double from = steps.get(first).from();
    double to = steps.get(last).to();
    for (int q = 2; q <= largestDenominator; q++) {
      for (int p = 1; p < q; p++) {
        if (BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).intValue() == 1) {
          names.add(new Plateau(p, q, first, last, from, to, error(first, last)));
        }
      }
    }
    return names.stream()
        .filter(name -> periodic ? offset(name) < 1 : offset(name) <= 1)
        .min(Comparator.comparingDouble(name -> offset(name) + SIMPLICITY * name.denominator()));
  }

  /** How far the steps are from the magnetization of the bulk, in flipped spins. */
  private double offset(Plateau plateau) {
    double bulk = (double) (plateau.numerator() * rungs) / plateau.denominator();
    return Math.max(0, Math.max(plateau.firstSz() - bulk, bulk - plateau.lastSz()));
  }

  private boolean isNew(Plateau plateau) {
    return found.stream().noneMatch(other -> other.fraction().equals(plateau.fraction()));
  }

  private boolean isFree(int first, int last) {
    return found.stream().allMatch(other -> last < other.firstSz() || other.lastSz() < first);
  }

  /** The width of a run is E(last + 1) − E(last) − E(first) + E(first − 1). */
  private double error(int first, int last) {
    return IntStream.of(first - 1, first, last, last + 1)
        .mapToDouble(sz -> steps.get(sz).error())
        .sum();
  }

  private double width(int sz) {
    return steps.get(sz).width();
  }
}
