package org.spinladder.solver.internal.search;

/**
 * What a run is to reach, and with what.
 *
 * @param tolerance the error wanted, in the unit of the MPO
 * @param cap the most states on a bond
 * @param rounding the error that double precision leaves in any case, in the same unit
 */
record Goal(double tolerance, int cap, double rounding) {
  /** The error below which nothing more is to be done. */
  double target() {
    return Math.max(tolerance - rounding, rounding);
  }
}
