/** Runs jobs as the commands do: it chooses the engine, keeps results, and can be stopped. */
@NullMarked
package org.spinladder.runner;

import org.jspecify.annotations.NullMarked;
