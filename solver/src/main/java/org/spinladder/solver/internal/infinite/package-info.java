/** The search for the lowest infinite state, over cells, patterns and bond dimensions. */
@NullMarked
package org.spinladder.solver.internal.infinite;

import org.jspecify.annotations.NullMarked;
