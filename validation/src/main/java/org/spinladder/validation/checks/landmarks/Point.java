package org.spinladder.validation.checks.landmarks;

import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.reports.figure.Axis;

/** A point of the phase diagram, with both angles in units of π. */
record Point(double alpha, double beta) {
  static final Axis ALPHA = Axis.linear("α/π").column("alphaOverPi");
  static final Axis BETA = Axis.linear("β/π").column("betaOverPi");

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
