package org.spinladder.runner;

import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteOrder;

/**
 * A plateau of the infinite ladder.
 *
 * @param gap its edges, width and verdict
 * @param order the orders of its state
 */
public record InfinitePlateau(InfiniteGap gap, InfiniteOrder order) {}
