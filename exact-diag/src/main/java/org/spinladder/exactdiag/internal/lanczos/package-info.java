/** Eigensolvers for a real symmetric operator, which know nothing of spins. Not public API. */
@NullMarked
package org.spinladder.exactdiag.internal.lanczos;

import org.jspecify.annotations.NullMarked;
