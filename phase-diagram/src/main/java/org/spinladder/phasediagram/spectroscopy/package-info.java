/**
 * Level spectroscopy for the edge of a plateau. There the gap opens too slowly to be extrapolated,
 * but the low levels of a ring tell where. Any engine that resolves momentum can supply them.
 */
@NullMarked
package org.spinladder.phasediagram.spectroscopy;

import org.jspecify.annotations.NullMarked;
