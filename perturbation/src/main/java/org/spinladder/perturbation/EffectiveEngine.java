package org.spinladder.perturbation;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.spinladder.model.ChainEngine;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;

/** Solves ladders through their effective chains, and keeps the last chain for the next sector. */
final class EffectiveEngine implements EnergyEngine {
  private final EffectiveHamiltonian hamiltonian;
  private final ChainEngine engine;
  private final Map<Ladder, SpinChain> last = new HashMap<>();

  EffectiveEngine(EffectiveHamiltonian hamiltonian, ChainEngine engine) {
    this.hamiltonian = hamiltonian;
    this.engine = engine;
  }

  @Override
  public Energy solve(Ladder ladder, Sector sector) {
    int upSpins = EffectiveHamiltonian.upSpins(ladder, sector);
    if (sector.momentum().isPresent()) {
      throw new RefusedException(
          "A chain engine finds the lowest state of all momenta, so it cannot be given one.");
    }
    return engine.solve(chain(ladder), upSpins);
  }

  private synchronized SpinChain chain(Ladder ladder) {
    last.keySet().retainAll(Set.of(ladder));
    return last.computeIfAbsent(ladder, hamiltonian::chain);
  }
}
