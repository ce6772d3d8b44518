package org.spinladder.exactdiag.internal.lanczos;

/**
 * An approximate eigenvalue. A true one lies within the residual plus the rounding.
 *
 * @param value the Rayleigh quotient θ of a unit vector y
 * @param residual ‖H y − θ y‖
 * @param rounding a bound on the rounding error of both
 */
public record Estimate(double value, double residual, double rounding) {}
