/**
 * The variational sweep: optimize one site, expand and truncate the bond ahead, renormalize the
 * operators, move on. Behind and ahead are meant in the direction of the sweep.
 */
@NullMarked
package org.spinladder.solver.internal.sweep;

import org.jspecify.annotations.NullMarked;
