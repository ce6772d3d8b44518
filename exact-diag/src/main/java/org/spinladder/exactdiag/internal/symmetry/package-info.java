/** Symmetry groups, their representations, and the counting of states. Not public API. */
@NullMarked
package org.spinladder.exactdiag.internal.symmetry;

import org.jspecify.annotations.NullMarked;
