package org.spinladder.exactdiag.spectroscopy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinChain;

/**
 * Finds where two named levels cross as a coupling runs over an interval.
 *
 * <pre>{@code
 * new LevelSpectroscopy(exact, NamedLevel.DIMER, NamedLevel.DOUBLET, 0.1, 0.4)
 *     .ofChains(List.of(12, 16, 20), (spins, j2) -> heisenbergRing(spins, j2))
 *     .coupling();
 * }</pre>
 *
 * <p>Levels that have the same order at both ends of the interval are refused. If they cross
 * several times within it, one of the crossings is found.
 *
 * @param engine finds the levels
 * @param first one level
 * @param second the other
 * @param from the lower end of the interval
 * @param to the upper end
 */
public record LevelSpectroscopy(
    ExactDiagonalization engine, NamedLevel first, NamedLevel second, double from, double to) {

  /**
   * Rings of any size and coupling.
   *
   * @param <T> {@link Ladder} or {@link SpinChain}
   */
  @FunctionalInterface
  public interface Family<T> {
    /** The ring of {@code size} rungs or spins at one value of the coupling. */
    T at(int size, double coupling);
  }

  /** Refuses an interval that is empty or not finite. */
  public LevelSpectroscopy {
    if (!(from < to && Double.isFinite(to - from))) {
      throw new RefusedException(
          "The interval must run from a smaller to a larger number, not from %s to %s."
              .formatted(from, to));
    }
  }

  /** The crossing on one ladder. */
  public Crossing ofLadder(DoubleFunction<Ladder> ladder) {
    return crossing(x -> Ring.of(engine, ladder.apply(x)));
  }

  /** The crossing on one chain. */
  public Crossing ofChain(DoubleFunction<SpinChain> chain) {
    return crossing(x -> Ring.of(engine, chain.apply(x)));
  }

  /** The crossings on ladders of two or more sizes, and their limit. */
  public Transition ofLadders(List<Integer> sizes, Family<Ladder> ladders) {
    return transition(sizes, (size, x) -> Ring.of(engine, ladders.at(size, x)));
  }

  /** The crossings on chains of two or more sizes, and their limit. */
  public Transition ofChains(List<Integer> sizes, Family<SpinChain> chains) {
    return transition(sizes, (size, x) -> Ring.of(engine, chains.at(size, x)));
  }

  private Transition transition(List<Integer> sizes, Family<Ring> rings) {
    Transition.requireSizes(sizes);
    for (int size : sizes) {
      Ring ring = rings.at(size, from);
      ring.require(first);
      ring.require(second);
    }
    List<Crossing> crossings = new ArrayList<>();
    // The largest goes first, so that a ring too large for the memory is refused before any work.
    for (int size : sizes.stream().sorted(Comparator.reverseOrder()).toList()) {
      crossings.add(crossing(x -> rings.at(size, x)));
    }
    return Transition.extrapolate(crossings);
  }

  private Crossing crossing(DoubleFunction<Ring> rings) {
    return new CrossingSearch(rings, first, second).between(from, to);
  }
}
