package org.spinladder.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.internal.exam.Attempt;
import org.spinladder.validation.internal.exam.Coupling;
import org.spinladder.validation.internal.exam.Edit;

/**
 * Makes a failing case shorter and plainer for as long as it keeps failing.
 *
 * @param probe asks the solver
 * @param allowed the problems that may be tried
 */
record Shrinker(Probe probe, Predicate<Problem> allowed) {
  /** Up to this length every M is tried; beyond it, the same number of flipped spins. */
  private static final int EVERY_SZ = 7;

  /** Shorter first, and then with fewer options. */
  static final Comparator<Problem> SMALLEST_FIRST =
      Comparator.comparingInt((Problem problem) -> problem.ladder().rungs())
          .thenComparingLong(problem -> simplifications(problem).count());

  Attempt shrink(Attempt failure) {
    Problem problem = failure.problem();
    return Stream.concat(shortenings(problem), simplifications(problem))
        .flatMap(edit -> edit.tryOn(problem).stream())
        .filter(allowed)
        .flatMap(smaller -> probe.failure(smaller).stream())
        .findFirst()
        .map(this::shrink)
        .orElse(failure);
  }

  private static Stream<Edit> shortenings(Problem problem) {
    int sign = problem.sector().sz() < 0 ? -1 : 1;
    int flips = problem.ladder().rungs() - Math.abs(problem.sector().sz());
    List<Edit> edits = new ArrayList<>();
    for (int rungs = 1; rungs < problem.ladder().rungs(); rungs++) {
      int least = rungs <= EVERY_SZ ? 0 : Math.max(0, rungs - flips);
      for (int sz = least; sz <= (rungs <= EVERY_SZ ? rungs : least); sz++) {
        edits.add(Edit.rungs(rungs).then(Edit.sz(sign * sz)));
      }
    }
    return edits.stream();
  }

  /** Each leads to a problem that has fewer of them, so shrinking ends. */
  private static Stream<Edit> simplifications(Problem problem) {
    List<Edit> edits = new ArrayList<>();
    if (problem.ladder().periodic()) {
      edits.add(Edit.periodic(false));
    }
    if (problem.sector().parity().isPresent()) {
      edits.add(Edit.anyParity());
    }
    int sz = problem.sector().sz();
    IntStream.rangeClosed(0, sz < 0 ? -sz : sz - 1).mapToObj(Edit::sz).forEach(edits::add);
    for (Coupling coupling :
        List.of(Coupling.DELTA, Coupling.JCROSS, Coupling.J2, Coupling.J1, Coupling.JPERP)) {
      DoubleStream.of(coupling.off(), 1 - coupling.off(), 0.5, -1)
          .takeWhile(plainer -> plainer != coupling.in(problem))
          .mapToObj(coupling::set)
          .forEach(edits::add);
    }
    return edits.stream();
  }
}
