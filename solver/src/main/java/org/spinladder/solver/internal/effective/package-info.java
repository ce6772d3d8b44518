/** The Hamiltonian as one tensor of a state sees it. */
@NullMarked
package org.spinladder.solver.internal.effective;

import org.jspecify.annotations.NullMarked;
