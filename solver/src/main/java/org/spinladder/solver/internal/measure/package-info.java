/** What can be read from a finished state: expectation values, entanglement and overlaps. */
@NullMarked
package org.spinladder.solver.internal.measure;

import org.jspecify.annotations.NullMarked;
