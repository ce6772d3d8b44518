/** Matrix-product states, finite and infinite. */
@NullMarked
package org.spinladder.solver.internal.state;

import org.jspecify.annotations.NullMarked;
