/** Benchmarks of exact diagonalization. */
@NullMarked
package org.spinladder.benchmarks.ed;

import org.jspecify.annotations.NullMarked;
