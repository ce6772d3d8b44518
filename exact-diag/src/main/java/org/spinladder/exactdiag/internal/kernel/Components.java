package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.symmetry.Irrep;

/** A representation in the form that inner loops read. */
public final class Components {
  /** The numbers per entry, 1 or 2. */
  public final int width;

  /** D(g) at 4g, row by row. */
  public final double[] matrices;

  /** Tabulates a representation. */
  public Components(Irrep irrep) {
    width = irrep.width();
    matrices = irrep.matrices();
  }

  /** Adds {@code weight} × D(g)ᵀ × entry {@code source} of x to entry {@code target} of y. */
  public void add(double[] y, int target, double weight, int g, double[] x, int source) {
    if (width == 1) {
      y[target] += weight * matrices[4 * g] * x[source];
    } else {
      double re = weight * x[2 * source];
      double im = weight * x[2 * source + 1];
      y[2 * target] += matrices[4 * g] * re + matrices[4 * g + 2] * im;
      y[2 * target + 1] += matrices[4 * g + 1] * re + matrices[4 * g + 3] * im;
    }
  }
}
