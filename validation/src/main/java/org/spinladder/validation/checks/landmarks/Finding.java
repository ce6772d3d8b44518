package org.spinladder.validation.checks.landmarks;

import org.spinladder.reports.Verdict;

/**
 * What was made of a landmark.
 *
 * @param text the measured values behind the verdict, and for an unresolved one what it would take
 */
record Finding(Verdict verdict, String text) {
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
