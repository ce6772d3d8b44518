/** Iterative solvers for matrices that are known only by their action. */
@NullMarked
package org.spinladder.solver.internal.krylov;

import org.jspecify.annotations.NullMarked;
