/** Benchmarks of the variational solver. */
@NullMarked
package org.spinladder.benchmarks.vmps;

import org.jspecify.annotations.NullMarked;
