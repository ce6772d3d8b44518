package org.spinladder.phasediagram.internal.outline;

import org.spinladder.phasediagram.scan.ScanRow;

/**
 * A point of the plane of the couplings.
 *
 * @param alpha α in units of π
 * @param beta β in units of π
 */
public record Place(double alpha, double beta) {
  public static Place of(ScanRow row) {
    return new Place(row.alpha().overPi(), row.beta().overPi());
  }

  Place halfwayTo(Place other) {
    return new Place((alpha + other.alpha) / 2, (beta + other.beta) / 2);
  }

  double distanceTo(Place other) {
    return Math.hypot(alpha - other.alpha, beta - other.beta);
  }
}
