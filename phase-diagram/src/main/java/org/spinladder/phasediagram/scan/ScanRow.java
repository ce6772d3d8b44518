package org.spinladder.phasediagram.scan;

import java.util.Optional;
import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.order.BulkOrder;

/**
 * One plateau at one point of a scan.
 *
 * @param alpha α of the point
 * @param beta β of the point
 * @param plateau what its energies say so far
 * @param dimers the columnar dimers, at M = 0 of a whole ladder with open ends
 */
public record ScanRow(Angle alpha, Angle beta, PlateauGap plateau, Optional<BulkOrder> dimers) {
  /** The plateau. */
  public Fraction fraction() {
    return plateau.plan().fraction();
  }
}
