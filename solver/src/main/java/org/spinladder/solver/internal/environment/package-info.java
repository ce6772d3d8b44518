/** All that lies on one side of a bond, contracted with the Hamiltonian or with another state. */
@NullMarked
package org.spinladder.solver.internal.environment;

import org.jspecify.annotations.NullMarked;
