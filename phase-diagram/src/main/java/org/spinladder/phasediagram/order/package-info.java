/**
 * What tells the phases apart. Order parameters are measured along open ladders, whose ends pin one
 * of the degenerate patterns. The parity gap separates ladders from two independent legs.
 */
@NullMarked
package org.spinladder.phasediagram.order;

import org.jspecify.annotations.NullMarked;
