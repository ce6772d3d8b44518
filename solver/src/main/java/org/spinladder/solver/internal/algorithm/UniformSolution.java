package org.spinladder.solver.internal.algorithm;

import org.spinladder.solver.internal.state.InfiniteMps;

/**
 * An infinite state that VUMPS has optimized at one bond dimension. Energies are per site, in the
 * unit of the operator.
 *
 * @param state the state
 * @param energy its energy, an upper bound
 * @param gain what the two-site residual promises of more states
 * @param residual how far it is from a fixed point of VUMPS
 * @param stationary whether that is small against what the bond dimension leaves out
 * @param exhausted whether it already has every Schmidt state that has weight
 */
public record UniformSolution(
    InfiniteMps state,
    double energy,
    double gain,
    double residual,
    boolean stationary,
    boolean exhausted) {}
