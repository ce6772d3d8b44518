package org.spinladder.model;

/** The lowest energy of a sector: a total at zero field, with how far it can be trusted. */
public interface Energy {
  /** The energy. */
  double energy();

  /** An estimate of the distance from {@link #energy()} to the true value. */
  double error();

  /** Whether the accuracy that was asked for has been reached. */
  boolean converged();

  /** A plain value, for engines that have nothing more to report. */
  static Energy of(double energy, double error, boolean converged) {
    return new PlainEnergy(energy, error, converged);
  }
}
