package org.spinladder.exactdiag.internal.kernel;

/**
 * An exchange between two sites.
 *
 * @param first a site; for a bond between the halves, that in the rows
 * @param second the other site
 * @param exchange J, in the Hamiltonian's unit
 */
record Bond(int first, int second, double exchange) {}
