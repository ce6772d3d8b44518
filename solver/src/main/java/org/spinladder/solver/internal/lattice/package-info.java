/**
 * The two lattices that the solver runs on: a ladder with one site for each rung, and a chain with
 * one for each spin.
 */
@NullMarked
package org.spinladder.solver.internal.lattice;

import org.jspecify.annotations.NullMarked;
