/**
 * Turns a solver's failures into findings: the smallest case that fails, a line that repeats it,
 * what the failing cases share, and the usual cause that fits them.
 */
@NullMarked
package org.spinladder.validation.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
