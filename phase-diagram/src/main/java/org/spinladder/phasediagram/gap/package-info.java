/**
 * Plateau gaps: which sectors a plateau needs, their extrapolation in 1/N, and the verdict on
 * whether it is open. Any engine can supply the energies.
 */
@NullMarked
package org.spinladder.phasediagram.gap;

import org.jspecify.annotations.NullMarked;
