/**
 * Scans of the (α, β) plane: the file that describes one, and the directory that keeps its
 * energies, so that it can be resumed and extended.
 */
@NullMarked
package org.spinladder.phasediagram.scan;

import org.jspecify.annotations.NullMarked;
