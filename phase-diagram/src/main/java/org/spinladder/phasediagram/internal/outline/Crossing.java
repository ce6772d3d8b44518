package org.spinladder.phasediagram.internal.outline;

/**
 * Where an outline crosses a line of the grid. On the rim of the grid all three places are one.
 *
 * @param inside the end of the error band that lies in the area
 * @param at the estimate
 * @param outside the other end of the band
 * @param bySpectroscopy whether it is an onset, and not a change of verdict
 */
public record Crossing(Place inside, Place at, Place outside, boolean bySpectroscopy) {}
