package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.basis.Band;

/** The product with H, band by band. */
public interface Kernel {
  /**
   * Sets the band's rows of {@code image}, so that the projection of the whole image is H x.
   *
   * @param scratch {@link #scratchLength} numbers that only this thread uses
   */
  void apply(Band band, Components components, double[] x, double[] image, double[] scratch);

  /** How much scratch a thread needs. */
  int scratchLength();
}
