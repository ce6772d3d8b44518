package org.spinladder.cli;

import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;

/**
 * Exact levels of rings by parity and momentum, as {@link OnsetSearch} needs them.
 *
 * @param effectiveOrder the order of the effective chain that stands in for the ladder, if any
 */
record RingEngine(ExactDiagonalization exact, @Nullable Integer effectiveOrder)
    implements EnergyEngine {
  @Override
  public Energy solve(Ladder ring, Sector sector) {
    return Subject.of(ring, effectiveOrder).eigenstates(exact, sector, 1).get(0).level();
  }

  /** The search on rings that take seconds. */
  OnsetSearch search(Fraction fraction) {
    return new OnsetSearch(
        this, fraction, OnsetSearch.cheapRings(fraction, effectiveOrder != null));
  }
}
