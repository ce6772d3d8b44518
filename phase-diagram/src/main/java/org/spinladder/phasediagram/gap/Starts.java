package org.spinladder.phasediagram.gap;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.spinladder.model.Energy;

/** Every solution of one sector so far, in the order of their starts; at least one. */
record Starts(List<Energy> results) {
  /** The first start and two more. */
  static final int MOST = 3;

  /** Engines promise that the true energy lies within three times their error. */
  static final double ERROR_MARGIN = 3;

  /** Rounding in an engine, relative to the energy. */
  private static final double ROUNDING = 1e-13;

  /** The lowest, since the engines are variational. */
  Energy best() {
    return Collections.min(results, Comparator.comparingDouble(Energy::energy));
  }

  double energy() {
    return best().energy();
  }

  /** How far the true energy is estimated to lie below {@link #energy}. */
  double error() {
    return errorOf(best());
  }

  /** Whether two starts agree on the lowest energy. */
  boolean confirmed() {
    return results.stream().filter(this::agrees).count() > 1;
  }

  /** Whether a further start did better than the first. */
  boolean lowered() {
    return !agrees(results.get(0));
  }

  private boolean agrees(Energy other) {
    return other.energy() - energy() <= ERROR_MARGIN * (errorOf(other) + error());
  }

  private static double errorOf(Energy result) {
    return result.error() + ROUNDING * Math.abs(result.energy());
  }
}
