package org.spinladder.validation.checks.regression;

import java.util.Map;

/**
 * What an engine reached in a case, and what it took.
 *
 * @param energy the mean over the seeds
 * @param counts the means over the seeds, of all that the engine counts
 */
record Cost(double energy, Map<Count, Long> counts) {
  /** Zero if the engine does not count it. */
  double of(Count count) {
    return counts.getOrDefault(count, 0L);
  }
}
