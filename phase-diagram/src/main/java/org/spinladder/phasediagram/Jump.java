package org.spinladder.phasediagram;

/**
 * A rise of the magnetization by more than one at a single field.
 *
 * @param field where it happens
 * @param fromSz M just below that field
 * @param toSz M just above it
 */
public record Jump(double field, int fromSz, int toSz) {}
