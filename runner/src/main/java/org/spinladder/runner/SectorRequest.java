package org.spinladder.runner;

import java.util.Optional;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.order.OrderParameter;

/**
 * One solve of one sector.
 *
 * @param levels how many
 * @param profile the order parameter that is to be measured, if any
 */
record SectorRequest(
    Ladder ladder, Sector sector, int levels, Effort effort, Optional<OrderParameter> profile) {
  /** Just the lowest energy. */
  SectorRequest(Ladder ladder, Sector sector, Effort effort) {
    this(ladder, sector, 1, effort, Optional.empty());
  }
}
