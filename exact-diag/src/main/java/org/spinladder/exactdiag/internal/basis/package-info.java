/**
 * How a state is stored. A ladder's amplitudes form a matrix ψ(upper leg, lower leg). Translation,
 * reflection and spin flip act on each leg separately, so one row per orbit of the upper leg is
 * enough, and every row stays dense. A chain is the case of one column. Not public API.
 */
@NullMarked
package org.spinladder.exactdiag.internal.basis;

import org.jspecify.annotations.NullMarked;
