/** Timed runs on the infinite ladder, each in a process of its own. */
@NullMarked
package org.spinladder.benchmarks.infinite;

import org.jspecify.annotations.NullMarked;
