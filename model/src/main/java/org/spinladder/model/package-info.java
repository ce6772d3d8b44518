/**
 * What is solved, and what a solution is: ladders, spin chains, symmetry sectors and the engine
 * contract. Values are immutable and checked when they are made. Rungs and spins count from zero.
 */
@NullMarked
package org.spinladder.model;

import org.jspecify.annotations.NullMarked;
