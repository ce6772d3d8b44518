package org.spinladder.solver.internal.search;

import org.spinladder.solver.internal.environment.Overlap;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.state.FiniteMps;

/**
 * The best superposition of a state with another of nearly the same energy. Sweeps change a state
 * site by site, so they never find what tunnelling between two distant patterns gains: an edge spin
 * at one end or the other, say.
 *
 * @param gain by how much the superposition lies below the first state
 * @param admixture the amplitude of the second state in it, that of the first being one
 */
record Tunnelling(double gain, double admixture) {
  /** States that differ by less than this weight leave only rounding when one is subtracted. */
  private static final double DISTINCT = 1e-3;

  /** Solves the two-level problem of normalized states with given energies. */
  static Tunnelling between(
      FiniteMps a, double energyA, FiniteMps b, double energyB, Mpo mpo, Blas blas) {
    double overlap = Overlap.of(a, b, blas);
    double apart = 1 - overlap * overlap;
    if (apart < DISTINCT) {
      return new Tunnelling(0, 0);
    }
    // H − E_a in the basis of a and the normalized part of b that is orthogonal to it.
    double across = Overlap.of(a, mpo, b, blas) - energyA * overlap;
    double coupling = across / Math.sqrt(apart);
    double detuning = (energyB - energyA - 2 * overlap * across) / apart;
    double angle = Math.atan2(-2 * coupling, detuning) / 2;
    double ofB = Math.sin(angle) / Math.sqrt(apart);
    return new Tunnelling(
        Math.hypot(detuning / 2, coupling) - detuning / 2, ofB / (Math.cos(angle) - overlap * ofB));
  }
}
