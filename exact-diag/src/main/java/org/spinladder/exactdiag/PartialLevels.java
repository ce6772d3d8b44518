package org.spinladder.exactdiag;

import java.util.List;
import java.util.Set;

/**
 * What a diagonalization knows before its end.
 *
 * @param levels the lowest so far, ascending and marked as not converged. Each is an upper bound,
 *     and its error is infinite while a lower level may still turn up
 * @param ruledOut the labels of the symmetry blocks that hold none of the wanted levels
 */
public record PartialLevels(List<Level> levels, Set<QuantumNumbers> ruledOut) {
  /** Copies both. */
  public PartialLevels {
    levels = List.copyOf(levels);
    ruledOut = Set.copyOf(ruledOut);
  }
}
