package org.spinladder.validation.internal.diagnosis;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spinladder.model.Couplings;
import org.spinladder.reports.Decimals;
import org.spinladder.validation.internal.exam.Attempt;
import org.spinladder.validation.internal.exam.Size;

/** Names the usual causes that fit a set of wrong energies. */
final class Causes {
  private static final int MOST_SAMPLES = 24;
  private static final long MOST_STATES = 15_000;

  /** Some predictions do not exist, such as the ring of one rung, so a few misses are allowed. */
  private static final double MOST_MISSES = 0.1;

  /** Some tens of roundings of a float, as a share of the norm of H. */
  private static final double SINGLE_PRECISION = 2e-6;

  private static final double SMALL_EXCESS = 1e-3;
  private static final int FEW_DECIMALS = 7;

  private final List<Attempt> wrong;
  private final List<Attempt> sample;

  private Causes(List<Attempt> wrong) {
    this.wrong = wrong;
    List<Attempt> small =
        wrong.stream().filter(a -> Size.of(a.problem()).states() <= MOST_STATES).toList();
    sample = small.subList(0, Math.min(MOST_SAMPLES, small.size()));
  }

  /** One sentence for each; none if nothing fits. */
  static List<String> of(List<Attempt> wrong) {
    Causes causes = new Causes(wrong);
    Optional<String> cause = causes.precision().or(causes::mistake).or(causes::pattern);
    long below = wrong.stream().filter(attempt -> deviation(attempt) < 0).count();
    if (below == 0 || (cause.isPresent() && below < wrong.size())) {
      return cause.stream().toList();
    }
    String impossible =
        ("An energy below the exact one, in %s of them. No state has it, so more iterations will"
                + " not help: the Hamiltonian, the sector or the norm is off.")
            .formatted(below == wrong.size() ? "all" : below);
    return Stream.concat(cause.stream(), Stream.of(impossible)).toList();
  }

  private Optional<String> precision() {
    if (!wrong.stream().allMatch(a -> Math.abs(deviation(a)) <= SMALL_EXCESS * norm(a))) {
      return Optional.empty();
    }
    int decimals = wrong.stream().mapToInt(a -> decimals(a.energy())).max().orElse(0);
    boolean tiny =
        wrong.stream().allMatch(a -> Math.abs(deviation(a)) <= SINGLE_PRECISION * norm(a));
    if (decimals <= FEW_DECIMALS
        && wrong.stream().allMatch(a -> Math.abs(deviation(a)) <= Math.pow(10, -decimals))) {
      return Optional.of(
          "Too few digits: no answer has more than %s decimals%s."
              .formatted(decimals, tiny ? ", which is no better than single precision" : ""));
    }
    boolean bothSigns = wrong.stream().map(a -> deviation(a) < 0).distinct().count() == 2;
    return tiny
            && ((bothSigns && !isProportional())
                || wrong.stream().allMatch(a -> isFloat(a.energy())))
        ? Optional.of("Single precision: the energies are right to about seven digits.")
        : Optional.empty();
  }

  private Optional<String> mistake() {
    return Mistake.usual().stream()
        .filter(mistake -> fits(a -> isNear(a, mistake.prediction().of(a.problem(), exact(a)))))
        .map(Mistake::sentence)
        .findFirst();
  }

  private Optional<String> pattern() {
    Attempt first = wrong.get(0);
    if (wrong.size() > 2 && wrong.stream().allMatch(a -> isNear(a, exact(a) + deviation(first)))) {
      return Optional.of("A constant of " + Decimals.rounded(deviation(first), 2) + " is added.");
    }
    if (isProportional()) {
      return Optional.of("The energy is " + Decimals.rounded(ratio(), 9) + " times the right one.");
    }
    if (fits(a -> Mistake.levels(a.problem()).anyMatch(level -> isNear(a, level)))) {
      return Optional.of(
          "An excited state: the search misses the ground state, as it does from a start of one symmetry.");
    }
    return wrong.stream().allMatch(a -> deviation(a) > 0 && deviation(a) <= SMALL_EXCESS * norm(a))
        ? Optional.of(
            "Not converged: each energy is a little above the right one, as after an early stop or too much truncation.")
        : Optional.empty();
  }

  private boolean isProportional() {
    double ratio = ratio();
    return wrong.size() > 2
        && wrong.stream().allMatch(a -> Math.abs(a.energy() - ratio * exact(a)) <= allowed(a) / 3);
  }

  private double ratio() {
    Attempt largest = Collections.max(wrong, Comparator.comparingDouble(a -> Math.abs(exact(a))));
    return largest.energy() / exact(largest);
  }

  private boolean fits(Predicate<Attempt> explained) {
    long allowed = (long) (MOST_MISSES * sample.size());
    return !sample.isEmpty()
        && sample.stream().filter(explained.negate()).limit(allowed + 1).count() <= allowed;
  }

  /** A factor of up to four also multiplies the solver's own error. */
  private static boolean isNear(Attempt attempt, double predicted) {
    double slack = Math.min(4 * allowed(attempt), Math.abs(deviation(attempt)) / 2);
    return Math.abs(attempt.energy() - predicted) <= slack;
  }

  /** Whether it is a float, written either in full or with the digits of a float. */
  private static boolean isFloat(double value) {
    return (float) value == value || Double.parseDouble(Float.toString((float) value)) == value;
  }

  private static int decimals(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().scale();
  }

  /** About the largest |E| of any level. */
  private static double norm(Attempt attempt) {
    Couplings j = attempt.problem().ladder().couplings();
    double legs = Math.abs(j.j1()) + Math.abs(j.j2()) + Math.abs(j.jcross());
    return attempt.problem().ladder().rungs()
        * (Math.abs(j.jperp()) + 2 * legs)
        * (2 + Math.abs(j.delta()))
        / 4;
  }

  private static double allowed(Attempt attempt) {
    return attempt.reference().orElseThrow().allowing(attempt.asked().question()).size();
  }

  private static double exact(Attempt attempt) {
    return attempt.reference().orElseThrow().energy();
  }

  private static double deviation(Attempt attempt) {
    return attempt.energy() - exact(attempt);
  }
}
