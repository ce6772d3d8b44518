/**
 * Level spectroscopy: a transition is located where two levels of a ring cross. At a BKT point the
 * gap opens too slowly to be extrapolated, but the crossing converges as 1/N².
 */
@NullMarked
package org.spinladder.exactdiag.spectroscopy;

import org.jspecify.annotations.NullMarked;
