package org.spinladder.validation.internal.exam;

import java.util.function.Supplier;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.internal.protocol.Question;

/** A question, and its right answer, which is worked out only if the solver gives one. */
public record Case(Question question, Supplier<Reference> reference) {
  /** Asked of every short ladder. Single precision misses it, and ten decimals do not. */
  static final double TOLERANCE = 1e-8;

  /** A case whose answer comes from ED. */
  public static Case againstEd(Problem problem, double tolerance) {
    return new Case(new Question(problem, tolerance), () -> Reference.fromEd(problem));
  }

  static Case againstEd(Problem problem) {
    return againstEd(problem, TOLERANCE);
  }

  static Case exactly(Problem problem, double energy, String source) {
    return new Case(new Question(problem, TOLERANCE), () -> Reference.exact(energy, source));
  }

  /** What is to be solved. */
  public Problem problem() {
    return question.problem();
  }

  Size size() {
    return Size.of(problem());
  }

  Case at(double tolerance) {
    return new Case(new Question(problem(), tolerance), reference);
  }
}
