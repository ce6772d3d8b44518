package org.spinladder.solver.internal.linalg;

/**
 * A singular value decomposition a = u · diag(values) · vt, in packed row-major matrices.
 *
 * @param u orthonormal columns
 * @param values one row, descending
 * @param vt orthonormal rows
 */
public record Svd(Matrix u, Matrix values, Matrix vt) {}
