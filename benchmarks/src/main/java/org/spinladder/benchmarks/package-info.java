/**
 * The trials of {@code ladder bench}. Each runs in a process of its own, so none warms, fragments
 * or fills the memory of the next.
 */
@NullMarked
package org.spinladder.benchmarks;

import org.jspecify.annotations.NullMarked;
