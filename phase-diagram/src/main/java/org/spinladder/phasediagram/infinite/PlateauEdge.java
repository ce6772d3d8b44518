package org.spinladder.phasediagram.infinite;

import java.util.Optional;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.Estimate;

/**
 * The field at which the magnetization leaves a fraction, and what takes it away.
 *
 * @param field infinite above saturation, and NaN where a cat state leaves it unknown. A closed
 *     plateau has the same on both sides
 * @param excitation the excitation that condenses there, unless a jump comes first or the plateau
 *     is closed
 * @param jumpTo the fraction to which the magnetization jumps, among those that were tried
 */
public record PlateauEdge(
    Estimate field, Optional<Excitation> excitation, Optional<Filling> jumpTo) {}
