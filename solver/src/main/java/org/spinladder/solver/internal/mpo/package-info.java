/** Hamiltonians as sums of operator strings on any local basis, and their matrix-product form. */
@NullMarked
package org.spinladder.solver.internal.mpo;

import org.jspecify.annotations.NullMarked;
