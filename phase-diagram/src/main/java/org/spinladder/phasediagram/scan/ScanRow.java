package org.spinladder.phasediagram.scan;

import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.PlateauGap;

/**
 * One plateau at one point of a scan.
 *
 * @param alpha α of the point
 * @param beta β of the point
 * @param plateau what its energies say so far
 */
public record ScanRow(Angle alpha, Angle beta, PlateauGap plateau) {}
