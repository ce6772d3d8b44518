package org.spinladder.solver.internal.algorithm;

/**
 * How one sweep treats each site.
 *
 * @param cutoff the least weight for which a state is kept on a bond
 * @param cap the most states kept on a bond
 * @param expansion the factor with which the two-site correction competes for a place
 * @param noise the weight given to states that unfinished terms lead to
 * @param kick the length of a random vector added at each site, which breaks symmetries that the
 *     charges miss
 * @param effort how far each site is optimized
 */
public record SweepSettings(
    double cutoff, int cap, double expansion, double noise, double kick, Effort effort) {}
