package org.spinladder.validation.internal.diagnosis;

/**
 * One thing that is wrong with a solver.
 *
 * @param aboutEnergies whether it is a wrong energy, and not a breach of the protocol
 * @param text its description, on several lines
 */
public record Finding(boolean aboutEnergies, String text) {}
