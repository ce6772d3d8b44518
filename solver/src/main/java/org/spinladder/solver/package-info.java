/**
 * Variational matrix-product states. {@link org.spinladder.solver.Vmps} is the entry point; the
 * packages below {@code internal} may change in any release.
 */
@NullMarked
package org.spinladder.solver;

import org.jspecify.annotations.NullMarked;
