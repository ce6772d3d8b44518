package org.spinladder.validation.checks;

import org.spinladder.model.Energy;

/** An energy to compute with. A result has converged only if all that went into it has. */
public record Estimate(double energy, double error, boolean converged) implements Energy {
  /** The numbers of an engine's result. */
  public static Estimate of(Energy result) {
    return new Estimate(result.energy(), result.error(), result.converged());
  }

  /** The sum; errors add. */
  public Estimate plus(Estimate other) {
    return new Estimate(energy + other.energy, error + other.error, converged && other.converged);
  }

  /** The difference; errors add. */
  public Estimate minus(Estimate other) {
    return plus(other.times(-1));
  }

  /** A multiple. */
  public Estimate times(double factor) {
    return new Estimate(factor * energy, Math.abs(factor) * error, converged);
  }

  /** The lower of the two. */
  public Estimate orLower(Estimate other) {
    return new Estimate(
        Math.min(energy, other.energy), Math.max(error, other.error), converged && other.converged);
  }
}
