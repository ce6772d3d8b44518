package org.spinladder.solver;

/**
 * What a solve cost, over all its starts, in counts that do not depend on the clock.
 *
 * @param operations floating-point operations of dense algebra; factorizations by their textbook
 *     counts
 * @param products applications of a site's effective Hamiltonian
 * @param sweeps passes from one end to the other
 * @param peakBytes the most memory that environments and work space held at once. It is the one
 *     count that depends on the number of threads
 */
public record Work(long operations, long products, int sweeps, long peakBytes) {}
