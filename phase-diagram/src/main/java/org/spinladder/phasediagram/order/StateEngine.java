package org.spinladder.phasediagram.order;

import org.spinladder.model.Ladder;
import org.spinladder.model.SpinState;

/** Finds the states whose profiles are measured. Several threads may call at once. */
@FunctionalInterface
public interface StateEngine {
  /** The lowest state with total Sz = {@code sz} of an open ladder, or of its effective chain. */
  SpinState solve(Ladder ladder, int sz);
}
