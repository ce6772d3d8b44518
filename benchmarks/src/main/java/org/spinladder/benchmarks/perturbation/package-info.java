/** Benchmarks of the symbolic expansion. */
@NullMarked
package org.spinladder.benchmarks.perturbation;

import org.jspecify.annotations.NullMarked;
