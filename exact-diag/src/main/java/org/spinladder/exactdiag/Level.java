package org.spinladder.exactdiag;

import org.spinladder.model.Energy;

/**
 * One eigenvalue. A degenerate level is listed once for each of its states.
 *
 * @param energy the eigenvalue
 * @param residual ‖Hψ − Eψ‖ of the normalized state
 * @param error the residual plus rounding: a true eigenvalue lies at most this far away
 * @param converged whether the error is within the tolerance
 * @param quantumNumbers the symmetry labels
 */
public record Level(
    double energy, double residual, double error, boolean converged, QuantumNumbers quantumNumbers)
    implements Energy {}
