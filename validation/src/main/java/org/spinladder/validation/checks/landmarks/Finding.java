package org.spinladder.validation.checks.landmarks;

import org.spinladder.reports.Verdict;
import org.spinladder.validation.Tier;

/**
 * What was made of a landmark.
 *
 * @param text the measured values behind the verdict
 */
record Finding(Verdict verdict, String text) {
  /** The verdict on a claim of two parts. */
  static Verdict both(Verdict a, Verdict b) {
    if (a == Verdict.UNRESOLVED || b == Verdict.UNRESOLVED) {
      return Verdict.UNRESOLVED;
    }
    return a == b ? a : Verdict.CORRECTED;
  }

  /** An unresolved finding says what it would take. */
  Finding withRemedy(Tier tier) {
    String remedy =
        tier == Tier.PAPER
            ? "more than the paper's 144 rungs and 1000 states"
            : "the longer ladders and larger bonds of a higher tier";
    return verdict == Verdict.UNRESOLVED
        ? new Finding(verdict, text + " It takes " + remedy + ".")
        : this;
  }

  /** This finding, with a sentence on those of its results that fell short of their tolerance. */
  Finding marked(boolean converged) {
    return converged
        ? this
        : new Finding(
            verdict,
            text
                + " Some runs stopped at their bond cap: they are marked below, and the error bars include that.");
  }
}
