package org.spinladder.validation.checks.landmarks;

import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;

/** A point of the phase diagram, with both angles in units of π. */
record Point(double alpha, double beta) {
  Couplings couplings() {
    return Couplings.ofAngles(Angle.ofPi(alpha), Angle.ofPi(beta));
  }

  /** J∥ = sin α, the size of the leg couplings. */
  double legs() {
    return Angle.ofPi(alpha).sin();
  }

  @Override
  public String toString() {
    return "α = " + Numbers.pi(alpha) + ", β = " + Numbers.pi(beta);
  }
}
