/** From the rows of a scan to the outlines of its phases. Not part of the promised interface. */
@NullMarked
package org.spinladder.phasediagram.internal.outline;

import org.jspecify.annotations.NullMarked;
