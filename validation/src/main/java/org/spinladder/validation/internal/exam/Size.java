package org.spinladder.validation.internal.exam;

import java.util.Comparator;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.spinladder.validation.checks.Problem;

/**
 * What a problem costs an exact solver.
 *
 * @param rungs N
 * @param states those of its M, counted only as far as any exact solver could hold them
 */
public record Size(int rungs, long states) implements Comparable<Size> {
  /** Up to this length even the whole matrix of 4^N states can be diagonalized. */
  static final int SMALL = 6;

  /** Beyond this length a solver may run out of time or memory and still be right. */
  static final int MEDIUM = 10;

  private static final long BEYOND_EXACT = 10_000_000_000L;

  /** That of a problem. */
  public static Size of(Problem problem) {
    int rungs = problem.ladder().rungs();
    double states =
        CombinatoricsUtils.binomialCoefficientDouble(2 * rungs, rungs + problem.sector().sz());
    return new Size(rungs, Math.round(Math.min(states, (double) BEYOND_EXACT)));
  }

  boolean isBeyondExact() {
    return states == BEYOND_EXACT;
  }

  boolean isAtLeast(Size other) {
    return rungs >= other.rungs && states >= other.states;
  }

  /** How many times longer this takes than another size, if dense matrices are diagonalized. */
  double worstGrowthFrom(Size other) {
    double ratio = Math.max((double) states / other.states, Math.pow(4, rungs - other.rungs));
    return Math.pow(Math.max(1, ratio), 3);
  }

  @Override
  public int compareTo(Size other) {
    return Comparator.comparingInt(Size::rungs)
        .thenComparingLong(Size::states)
        .compare(this, other);
  }
}
