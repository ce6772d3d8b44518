package org.spinladder.validation.checks.errorbar;

import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;

/**
 * One run of VMPS on a problem whose answer is known.
 *
 * @param name the problem and the settings
 * @param asked the tolerance that VMPS was given
 * @param result what it reported
 * @param truth the answer
 */
record Trial(String name, double asked, Estimate result, Estimate truth) {
  /** An error is of use if it is no more than this many times the distance. */
  static final double MOST_EXCESS = 100;

  private static final double RELATIVE_ROUNDING = 1e-12;

  double distance() {
    return Math.abs(result.minus(truth).energy());
  }

  boolean covered() {
    return distance() <= Accuracy.MARGIN * result.error() + rounding();
  }

  boolean tight() {
    return result.error() <= MOST_EXCESS * Math.max(distance(), rounding());
  }

  /** Whether a claim of convergence, if there is one, fits the error that came with it. */
  boolean flaggedRightly() {
    return !result.converged() || result.error() <= asked;
  }

  /** Whether more than rounding separates the result from the truth. */
  boolean inexact() {
    return distance() > rounding();
  }

  private double rounding() {
    return RELATIVE_ROUNDING * Math.max(1, Math.abs(truth.energy())) + truth.error();
  }
}
