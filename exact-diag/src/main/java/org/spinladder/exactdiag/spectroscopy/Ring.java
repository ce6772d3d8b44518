package org.spinladder.exactdiag.spectroscopy;

import java.util.List;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinChain;

/** A ladder or a chain, as far as spectroscopy needs to know it. */
record Ring(int sites, int spins, Levels levels) {
  interface Levels {
    List<Level> of(int upSpins, QuantumNumbers wanted, int count);
  }

  static Ring of(ExactDiagonalization engine, Ladder ladder) {
    requirePeriodic(ladder.periodic());
    int rungs = ladder.rungs();
    return new Ring(
        rungs,
        2 * rungs,
        (ups, wanted, count) -> engine.levels(ladder, ups - rungs, wanted, count));
  }

  static Ring of(ExactDiagonalization engine, SpinChain chain) {
    requirePeriodic(chain.periodic());
    return new Ring(
        chain.spins(),
        chain.spins(),
        (ups, wanted, count) -> engine.levels(chain, ups, wanted, count));
  }

  private static void requirePeriodic(boolean periodic) {
    if (!periodic) {
      throw new RefusedException("Level spectroscopy needs a ring, and this system has open ends.");
    }
  }

  /** Refuses a name that this length does not allow, without solving anything. */
  void require(NamedLevel name) {
    name.upSpins(spins);
    name.quantumNumbers(sites);
  }

  Energy energy(NamedLevel name) {
    List<Integer> fillings = name.upSpins(spins);
    double energy = 0;
    double error = 0;
    boolean converged = true;
    for (int ups : fillings) {
      List<Level> found = levels.of(ups, name.quantumNumbers(sites), name.index());
      if (found.size() < name.index()) {
        throw new RefusedException(
            "There is no level '%s' at N = %s: only %s have its labels."
                .formatted(name, sites, found.size()));
      }
      Level level = found.get(name.index() - 1);
      energy += level.energy() / fillings.size();
      error += level.error() / fillings.size();
      converged &= level.converged();
    }
    return Energy.of(energy, error, converged);
  }
}
