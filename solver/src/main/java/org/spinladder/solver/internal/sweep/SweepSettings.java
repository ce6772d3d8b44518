package org.spinladder.solver.internal.sweep;

/**
 * How one sweep treats each site.
 *
 * @param cutoff the least weight for which a state is kept on a bond
 * @param cap the most states kept on a bond
 * @param expansion the share with which the two-site correction competes for a place; zero keeps
 *     the bonds' spaces
 * @param noise the weight given to states that unfinished terms lead to
 * @param kick the length of a random vector added at each site, which breaks symmetries that the
 *     charges miss
 * @param iterations the most products with H at a site
 * @param softGap excited states of a site up to this energy get a place on the bonds too; zero for
 *     none
 * @param negligible the gain in energy that is not worth another product
 */
public record SweepSettings(
    double cutoff,
    int cap,
    double expansion,
    double noise,
    double kick,
    int iterations,
    double negligible,
    double softGap) {}
