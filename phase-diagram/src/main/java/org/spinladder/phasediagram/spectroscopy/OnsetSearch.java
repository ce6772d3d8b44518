package org.spinladder.phasediagram.spectroscopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Fraction;

/**
 * Locates the BKT point at which a plateau opens out of the fluid of quasi-spins. That is the
 * boundary towards small J2; the one towards large J2 borders on other phases, and is not found.
 *
 * <pre>{@code
 * new OnsetSearch(exact, Fraction.parse("1/2"), List.of(8, 10, 12))
 *     .along(beta -> Couplings.ofAngles(alpha, Angle.ofPi(beta)), 0.04, 0.16);
 * }</pre>
 *
 * @param engine finds the lowest level of a ring's sector, with or without parity and momentum
 * @param fraction 1/3, 1/2 or 2/3
 * @param rungs two or more sizes of rings: even, and multiples of the denominator
 */
public record OnsetSearch(EnergyEngine engine, Fraction fraction, List<Integer> rungs) {
  private static final int SHORTEST = 6;

  /** Sorts the sizes, and refuses those and fractions for which there is no criterion. */
  public OnsetSearch {
    int period = fraction.denominator();
    if (period != 2 && period != 3) {
      throw new RefusedException(
          "Level spectroscopy finds the plateaux at 1/3, 1/2 and 2/3, not " + fraction + ".");
    }
    rungs = rungs.stream().sorted().toList();
    if (rungs.size() < 2 || rungs.stream().distinct().count() < rungs.size()) {
      throw new RefusedException(
          "An onset needs two or more sizes, all different, not " + rungs + ".");
    }
    int multiple = period == 2 ? 2 : 6;
    for (int size : rungs) {
      if (size < SHORTEST || size % multiple != 0) {
        throw new RefusedException(
            "The rings for %s need a multiple of %s rungs, from %s on, and %s is none."
                .formatted(fraction, multiple, SHORTEST, size));
      }
    }
  }

  /** Rings that take seconds: of an effective chain, or else of the ladder itself. */
  public static List<Integer> cheapRings(Fraction fraction, boolean effectiveChain) {
    if (fraction.denominator() == 2) {
      return effectiveChain ? List.of(12, 14, 16) : List.of(8, 10, 12);
    }
    return effectiveChain ? List.of(12, 18) : List.of(6, 12);
  }

  /**
   * The first onset on the way from a gapless point.
   *
   * @param line the couplings at each value of a parameter
   * @param from a value outside the plateau
   * @param to a value inside it or beyond, above or below {@code from}
   * @return none if on some ring the line starts inside the plateau or never enters it, or the
   *     ground state is not that of a single fluid, as at weak rungs
   */
  public Optional<Onset> along(DoubleFunction<Couplings> line, double from, double to) {
    if (from == to || !Double.isFinite(to - from)) {
      throw new RefusedException(
          "A line needs two different finite ends, not %s and %s.".formatted(from, to));
    }
    List<Onset.Ring> rings = new ArrayList<>();
    boolean converged = true;
    // The largest goes first, so that a ring too large for the memory is refused before any work.
    for (int i = rungs.size() - 1; i >= 0; i--) {
      RingSearch search = new RingSearch(engine, fraction, rungs.get(i), line, from, to);
      Optional<Onset.Ring> found = search.find();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      rings.add(0, found.get());
      converged &= search.converged();
    }
    return Optional.of(Onset.extrapolate(rings, converged));
  }
}
