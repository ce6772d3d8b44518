/** What can be read from a finished state: expectation values and entanglement. */
@NullMarked
package org.spinladder.solver.internal.measure;

import org.jspecify.annotations.NullMarked;
