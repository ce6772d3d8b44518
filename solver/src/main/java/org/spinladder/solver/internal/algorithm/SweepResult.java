package org.spinladder.solver.internal.algorithm;

/**
 * What one sweep found. Energies are in the unit of the MPO.
 *
 * @param energy ⟨H⟩ of the state that the sweep left
 * @param correction the energy that second-order perturbation theory expects from the two-site
 *     residuals of all bonds
 * @param variance the two-site variance: the squared residuals of all bonds
 * @param discardedWeight the largest weight that found no place on a bond
 * @param bondDimension the largest number of states on a bond
 * @param capped whether the cap, not the cutoff, limited some bond
 */
public record SweepResult(
    double energy,
    double correction,
    double variance,
    double discardedWeight,
    int bondDimension,
    boolean capped) {
  /** The record of no bond. */
  static final SweepResult NONE = new SweepResult(Double.NaN, 0, 0, 0, 1, false);

  SweepResult withEnergy(double value) {
    return new SweepResult(value, correction, variance, discardedWeight, bondDimension, capped);
  }

  /** The record of these bonds and later ones together. */
  SweepResult then(SweepResult later) {
    return new SweepResult(
        later.energy,
        correction + later.correction,
        variance + later.variance,
        Math.max(discardedWeight, later.discardedWeight),
        Math.max(bondDimension, later.bondDimension),
        capped || later.capped);
  }
}
