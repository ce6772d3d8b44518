/**
 * From energies to physics: the magnetization curve of a ladder, with its jumps and plateaux. Any
 * engine can supply the energies. Fields are in the units of the couplings.
 */
@NullMarked
package org.spinladder.phasediagram;

import org.jspecify.annotations.NullMarked;
