package org.spinladder.validation.internal.diagnosis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.spinladder.model.Couplings;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.internal.exam.Attempt;
import org.spinladder.validation.internal.exam.Case;
import org.spinladder.validation.internal.exam.Examiner;
import org.spinladder.validation.internal.exam.Size;

/**
 * Puts further questions about one symptom to the solver, within a budget, and keeps the replies.
 */
final class Probe {
  private static final int MOST_QUESTIONS = 300;
  private static final int MOST_RESTARTS = 35;

  /** ED of this many states takes a moment. */
  private static final long MOST_STATES = 200_000;

  private final Examiner examiner;
  private final Symptom symptom;
  private final double tolerance;
  private final int earlierRestarts;
  private final Map<Problem, Attempt> asked = new LinkedHashMap<>();

  Probe(Examiner examiner, Symptom symptom, double tolerance) {
    this.examiner = examiner;
    this.symptom = symptom;
    this.tolerance = tolerance;
    this.earlierRestarts = examiner.restarts();
  }

  /** Whether ED gives the energy of a problem without a long wait. */
  static boolean isQuick(Problem problem) {
    return Size.of(problem).states() <= MOST_STATES;
  }

  /** The attempt at a problem, if that could be asked and showed the symptom. */
  Optional<Attempt> failure(Problem problem) {
    if (!asked.containsKey(problem) && hasBudget() && isQuick(problem) && !isZero(problem)) {
      asked.put(problem, examiner.ask(Case.againstEd(problem, tolerance)));
    }
    return Optional.ofNullable(asked.get(problem)).filter(symptom::showsIn);
  }

  Collection<Attempt> attempts() {
    return asked.values();
  }

  private boolean hasBudget() {
    return asked.size() < MOST_QUESTIONS && examiner.restarts() - earlierRestarts < MOST_RESTARTS;
  }

  /** A Hamiltonian with no bond fails for reasons of its own. */
  private static boolean isZero(Problem problem) {
    Couplings j = problem.ladder().couplings();
    int rungs = problem.ladder().rungs();
    return j.jperp() == 0
        && (rungs < 2 || (j.j1() == 0 && j.jcross() == 0))
        && (rungs < 3 || j.j2() == 0);
  }
}
