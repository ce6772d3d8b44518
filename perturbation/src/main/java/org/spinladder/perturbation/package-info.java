/**
 * The strong-rung expansion of the ladder in exact rationals. Start at {@link
 * org.spinladder.perturbation.EffectiveHamiltonian}. Each rung keeps its singlet and its triplet t+
 * as a quasi-spin T; a Schrieffer-Wolff rotation removes t0 and t−, one linked cluster at a time.
 */
@NullMarked
package org.spinladder.perturbation;

import org.jspecify.annotations.NullMarked;
