package org.spinladder.exactdiag.spectroscopy;

/**
 * Where two levels cross on one ring.
 *
 * @param size the number of rungs, or of spins of a chain
 * @param coupling the value of the coupling there
 * @param error how far the root search and the levels' errors may have moved it
 * @param converged whether every level on the way reached the engine's tolerance
 */
public record Crossing(int size, double coupling, double error, boolean converged) {}
