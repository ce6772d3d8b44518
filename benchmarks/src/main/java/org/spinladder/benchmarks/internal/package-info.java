/** What the trials share with the programs that they start. Not for use elsewhere. */
@NullMarked
package org.spinladder.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
