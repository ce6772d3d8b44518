package org.spinladder.solver.internal.algorithm;

/** How hard a sweep works on the eigenproblem of each site. */
public enum Effort {
  /** Enough while it is the neighbouring sites that limit the progress. */
  LIGHT(4, 1, 0),

  /** For a state that relaxes slowly. */
  FIRM(8, 0.1, 0),

  /**
   * For small bonds and small gaps. The residual hardly shows an admixture of a close level, so
   * this goes on regardless, and gives the levels that it finds a place on the bonds.
   */
  THOROUGH(24, 1e-8, 0.3);

  /** The most products with H at a site. */
  final int products;

  /** The gain in energy, as a share of the cutoff, that is not worth another product. */
  final double negligible;

  /** The excitation energy up to which a level counts as a soft mode. */
  final double softGap;

  Effort(int products, double negligible, double softGap) {
    this.products = products;
    this.negligible = negligible;
    this.softGap = softGap;
  }
}
