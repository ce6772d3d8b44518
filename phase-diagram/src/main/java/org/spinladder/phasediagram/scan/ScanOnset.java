package org.spinladder.phasediagram.scan;

import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;

/**
 * The β at which level spectroscopy sees a plateau open, on a line of fixed α.
 *
 * @param alpha α of the line
 * @param fraction the plateau
 * @param beta in units of π; none where the criterion does not apply or the plateau does not open
 * @param converged whether every level reached its tolerance
 */
public record ScanOnset(Angle alpha, Fraction fraction, Estimate beta, boolean converged) {}
