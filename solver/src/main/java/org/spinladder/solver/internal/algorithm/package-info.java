/** The algorithms that improve a state or excite it, and their steps. */
@NullMarked
package org.spinladder.solver.internal.algorithm;

import org.jspecify.annotations.NullMarked;
