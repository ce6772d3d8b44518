/**
 * Block-sparse tensors with abelian charges. A bond state is labelled by the charge to its left,
 * whichever way a sweep runs, so one body of code serves both directions.
 */
@NullMarked
package org.spinladder.solver.internal.tensor;

import org.jspecify.annotations.NullMarked;
