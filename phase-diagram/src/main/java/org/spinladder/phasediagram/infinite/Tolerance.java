package org.spinladder.phasediagram.infinite;

import java.util.OptionalDouble;
import org.spinladder.model.RefusedException;

/** The check of a tolerance that a caller gives. */
final class Tolerance {
  private Tolerance() {}

  /** The tolerance, unless it has to be refused. */
  static OptionalDouble of(double error) {
    if (!(error > 0 && Double.isFinite(error))) {
      throw new RefusedException(
          "The tolerance must be a positive finite number, not " + error + ".");
    }
    return OptionalDouble.of(error);
  }
}
