package org.spinladder.model;

import java.util.List;

/**
 * Any Hamiltonian of spins 1/2 that conserves Sz, as a sum of operator strings. The sum must be
 * Hermitian, so conjugates are listed too.
 *
 * @param spins the number of spins
 * @param terms every term, on a ring also those that wrap around
 * @param periodic whether the sum is invariant under a shift by one spin, so momentum is conserved
 */
public record SpinChain(int spins, List<OperatorString> terms, boolean periodic) {
  /** Refuses a term that lies outside the chain or changes Sz. */
  public SpinChain {
    if (spins < 1 || spins > 2 * Ladder.MAX_RUNGS) {
      throw new RefusedException(
          "A chain has 1 to " + 2 * Ladder.MAX_RUNGS + " spins, not " + spins + ".");
    }
    terms = List.copyOf(terms);
    for (OperatorString term : terms) {
      term.requireWithin(spins);
      if (term.szChange() != 0) {
        throw new RefusedException("The term " + term.factors() + " does not conserve Sz.");
      }
    }
  }

  /** Refuses a number of up spins that no state of this chain has. */
  public void requireUpSpins(int upSpins) {
    if (upSpins < 0 || upSpins > spins) {
      throw new RefusedException(
          "The sector is empty: a chain of %s spins cannot have %s up.".formatted(spins, upSpins));
    }
  }
}
