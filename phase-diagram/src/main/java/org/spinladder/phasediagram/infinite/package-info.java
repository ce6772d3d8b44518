/** Plateaux, orders, bands and magnetization curves from the states of an infinite system. */
@NullMarked
package org.spinladder.phasediagram.infinite;

import org.jspecify.annotations.NullMarked;
