package org.spinladder.phasediagram.scan;

import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;

/**
 * What every point of a scan has in common. Energies of two models must never be mixed.
 *
 * @param jcross the coupling on both diagonals of a plaquette
 * @param delta the factor on SzSz of every bond
 * @param periodic whether the ladders are rings
 * @param effective the order of the effective chain that is solved in the ladder's place, or 0
 */
public record ScanModel(double jcross, double delta, boolean periodic, int effective) {
  /** Turns −0.0 into 0.0, so that equal models are equal records. */
  public ScanModel {
    jcross += 0.0;
    delta += 0.0;
  }

  /** The couplings at a point of the plane. */
  public Couplings at(Angle alpha, Angle beta) {
    return Couplings.ofAngles(alpha, beta).withJcross(jcross).withDelta(delta);
  }

  @Override
  public String toString() {
    return "jcross = %s, delta = %s, periodic = %s, %s"
        .formatted(
            jcross,
            delta,
            periodic,
            effective == 0 ? "the whole ladder" : "effective = " + effective);
  }
}
