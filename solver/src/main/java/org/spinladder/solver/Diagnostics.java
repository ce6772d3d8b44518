package org.spinladder.solver;

/**
 * How a variational state was reached, and how good it is.
 *
 * @param discardedWeight the largest weight that the last sweep dropped on any bond
 * @param variance ⟨H²⟩ − ⟨H⟩² in its two-site approximation, summed during the last sweep
 * @param bondDimension the largest number of states on a bond
 * @param sweeps the passes from one end to the other that led to this state
 * @param mpoChannels the largest bond dimension of the Hamiltonian's matrix-product operator
 * @param work what the whole solve cost
 */
public record Diagnostics(
    double discardedWeight,
    double variance,
    int bondDimension,
    int sweeps,
    int mpoChannels,
    Work work) {}
