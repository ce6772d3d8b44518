package org.spinladder.phasediagram.scan;

import org.spinladder.phasediagram.gap.Task;

/**
 * What is asked of each energy.
 *
 * @param tolerance the absolute accuracy, or {@link #ADAPTIVE}
 * @param bondDimension the cap on the bond dimension, or {@link #UNCAPPED}
 */
public record Accuracy(double tolerance, int bondDimension) {
  /** No cap but the memory. */
  public static final int UNCAPPED = Integer.MAX_VALUE;

  /** Each plateau gets the tolerance that its verdict needs. */
  public static final double ADAPTIVE = Double.POSITIVE_INFINITY;

  /** Whether the tolerance is {@link #ADAPTIVE}. */
  public boolean adaptive() {
    return tolerance == ADAPTIVE;
  }

  /** The tolerance of one task. */
  public double toleranceOf(Task task) {
    return task.tolerance().orElse(tolerance);
  }
}
