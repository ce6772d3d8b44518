/** Where a run starts: product states and patterns. */
@NullMarked
package org.spinladder.solver.internal.initial;

import org.jspecify.annotations.NullMarked;
