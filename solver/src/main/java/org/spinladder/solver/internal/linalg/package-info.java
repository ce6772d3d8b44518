/** Dense linear algebra on reusable memory, by OpenBLAS or EJML, and the threads that run it. */
@NullMarked
package org.spinladder.solver.internal.linalg;

import org.jspecify.annotations.NullMarked;
