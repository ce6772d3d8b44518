package org.spinladder.solver.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinladder.solver.internal.environment.Overlap;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.state.FiniteMps;

/** The candidates that are still in a race, by rising energy. It closes those that leave. */
final class Field implements AutoCloseable {
  /** A candidate may be this many times further from its limit than it believes. */
  private static final double MARGIN = 3;

  /** Before this many sweeps it may be far further, and its place says little. */
  private static final int MATURE = 6;

  private static final double YOUNG_MARGIN = 8;

  private static final double NARROW_YOUNG_MARGIN = 4;

  /** After two sweeps, a state may yet gain this many times what the second one gained. */
  private static final double EARLY_MARGIN = 3;

  /** Two states that overlap by more have the same pattern, and tend to the same limit. */
  private static final double SAME_PATTERN = 0.6;

  /** From this bond dimension on, sweeps are dear enough to leave two patterns for each charge. */
  private static final int DEAR = 160;

  private final List<Candidate> candidates = new ArrayList<>();
  private final List<FiniteMps> beaten = new ArrayList<>();
  private final Goal goal;
  private final Blas blas;

  Field(Goal goal, Blas blas) {
    this.goal = goal;
    this.blas = blas;
  }

  void add(Candidate candidate) {
    candidates.add(candidate);
  }

  Candidate leader() {
    return candidates.get(0);
  }

  /** Another pattern with the charge of the leader, if one is left. */
  Optional<Candidate> runnerUp() {
    return rivals(leader()).skip(1).findFirst();
  }

  /** The lowest energy that any candidate may yet reach, by its own estimate. */
  double lowestLimit() {
    return candidates.stream().mapToDouble(c -> c.energy() - c.error()).min().orElseThrow();
  }

  /** The same among those that have an estimate; minus infinity if the leader has none. */
  double lowestKnownLimit() {
    return candidates.stream()
        .filter(c -> c.equals(leader()) || Double.isFinite(c.error()))
        .mapToDouble(c -> c.energy() - c.error())
        .min()
        .orElseThrow();
  }

  /** Every candidate as a start that goes on where it is. */
  List<Start> survivors() {
    return candidates.stream().map(c -> Start.after(c.outcome(c.error()))).toList();
  }

  /** The unfinished candidate with the largest error, so that all are compared at like accuracy. */
  Optional<Candidate> leastAccurate() {
    return candidates.stream()
        .filter(c -> !c.schedule().finished())
        .max(Comparator.comparing(Field::young).thenComparingDouble(Candidate::error));
  }

  /** Whether a candidate lies too high to catch up with the lowest energy. */
  boolean hopeless(Candidate candidate) {
    if (goal.narrow()) {
      double reach =
          candidate.energy()
              - (young(candidate) ? NARROW_YOUNG_MARGIN : 1) * candidate.error()
              - goal.rounding();
      return candidates.stream()
          .anyMatch(
              other ->
                  Double.isFinite(other.error())
                      && other.energy() < candidate.energy()
                      && other.energy() - other.error() / MARGIN < reach);
    }
    double reach =
        candidate.energy()
            - (young(candidate) ? YOUNG_MARGIN : MARGIN) * candidate.error()
            - goal.rounding();
    return candidates.stream().anyMatch(other -> other.energy() < reach);
  }

  /**
   * Drops a fresh candidate after its second sweep, if it is far behind or has a pattern that was
   * seen before. That saves the third, which is the dearest of a heat.
   */
  boolean dropEarly(Candidate candidate) {
    if (goal.thorough()
        || !candidate.hasTwoSweeps()
        || candidates.stream().noneMatch(other -> other.energy() < candidate.energy())) {
      return false;
    }
    double reach = candidate.energy() - EARLY_MARGIN * Math.abs(candidate.lastGain());
    boolean behind = candidates.stream().anyMatch(other -> other.energy() < reach);
    Stream<FiniteMps> seen =
        Stream.concat(
            rivals(candidate).filter(c -> c.energy() < candidate.energy()).map(Candidate::state),
            beaten.stream().filter(state -> state.charge() == candidate.charge()));
    if (behind) {
      beaten.add(candidate.state());
    } else if (seen.noneMatch(state -> samePattern(state, candidate.state()))) {
      return false;
    }
    candidates.remove(candidate);
    candidate.close();
    return true;
  }

  /** Drops the candidates that need not go on, now that one has moved. */
  void review(Candidate moved) {
    candidates.sort(Comparator.comparingDouble(Candidate::energy));
    for (int place = candidates.size() - 1; place > 0; place--) {
      Candidate candidate = candidates.get(place);
      if (hopeless(candidate)
          || (!young(candidate) && outranked(candidate))
          || isSpare(candidate)
          || rivals(candidate)
              .takeWhile(rival -> !rival.equals(candidate))
              .anyMatch(rival -> samePattern(rival, candidate, moved))) {
        candidates.remove(place).close();
      }
    }
  }

  /** Drops a candidate if another of its charge is lower. */
  void dropUnlessAhead(Candidate candidate) {
    boolean behind = rivals(candidate).anyMatch(c -> c.energy() < candidate.energy());
    if (behind && candidates.remove(candidate)) {
      candidate.close();
    }
  }

  @Override
  public void close() {
    candidates.forEach(Candidate::close);
  }

  /** The candidates with the charge of a given one, itself included, in the order of the field. */
  private Stream<Candidate> rivals(Candidate candidate) {
    return candidates.stream().filter(c -> c.charge() == candidate.charge());
  }

  /** Whether enough others of its charge are heading lower. */
  private boolean outranked(Candidate candidate) {
    if (goal.narrow()) {
      return rivals(candidate)
          .anyMatch(
              c ->
                  !young(c)
                      && c.energy() < candidate.energy()
                      && c.energy() - c.error() / 2 < candidate.energy() - candidate.error() / 2);
    }
    long lower = rivals(candidate).filter(c -> c.prospect() < candidate.prospect()).count();
    return lower >= (candidate.bondDimension() > DEAR ? 2 : 3);
  }

  /** A charge whose best trails by several errors keeps two patterns. */
  private boolean isSpare(Candidate candidate) {
    Candidate best = rivals(candidate).findFirst().orElseThrow();
    return !goal.thorough()
        && best.energy() - 2 * best.error() > leader().energy()
        && rivals(candidate).filter(c -> c.prospect() < candidate.prospect()).count() >= 2;
  }

  private static boolean young(Candidate candidate) {
    return candidate.sweeps() < MATURE;
  }

  private boolean samePattern(Candidate a, Candidate b, Candidate moved) {
    return (a.equals(moved) || b.equals(moved)) && samePattern(a.state(), b.state());
  }

  private boolean samePattern(FiniteMps a, FiniteMps b) {
    return Math.abs(Overlap.of(a, b, blas)) > SAME_PATTERN;
  }
}
