package org.spinladder.validation.internal.exam;

import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.internal.protocol.Question;

/**
 * The right answer to a case.
 *
 * @param energy its value
 * @param accuracy how far from it the truth may lie
 * @param source where it comes from
 */
public record Reference(double energy, double accuracy, String source) {
  /** The reference engine. One seed serves every run, since its result does not depend on it. */
  public static final ExactDiagonalization ED =
      ExactDiagonalization.withTolerance(Accuracy.REFERENCE.asked());

  /** A closed form, or a value that is printed to twelve decimals. */
  static Reference exact(double energy, String source) {
    return new Reference(energy, 1e-12, source);
  }

  static Reference fromEd(Problem problem) {
    Estimate level = problem.solvedBy(ED);
    return new Reference(level.energy(), level.error(), "ED");
  }

  /** The deviation that an answer to this question is allowed. */
  public Tolerance allowing(Question question) {
    return new Accuracy(question.tolerance())
        .tolerance()
        .plus(accuracy, "the accuracy of the expected value");
  }
}
