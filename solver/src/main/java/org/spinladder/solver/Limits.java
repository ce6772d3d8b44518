package org.spinladder.solver;

import org.spinladder.model.RefusedException;

/** Refuses settings that neither engine takes, and gives the others back. */
final class Limits {
  private Limits() {}

  static double tolerance(double tolerance) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new RefusedException(
          "The tolerance must be a positive finite number, not " + tolerance + ".");
    }
    return tolerance;
  }

  static int bondDimension(int states) {
    if (states < 1 || states > Vmps.MAX_BOND_DIMENSION) {
      throw new RefusedException(
          "The bond dimension must be from 1 to "
              + Vmps.MAX_BOND_DIMENSION
              + ", not "
              + states
              + ".");
    }
    return states;
  }

  static int threads(int count) {
    if (count < 1) {
      throw new RefusedException("The number of threads must be at least 1, not " + count + ".");
    }
    return count;
  }
}
