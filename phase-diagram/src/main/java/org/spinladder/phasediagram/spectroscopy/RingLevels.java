package org.spinladder.phasediagram.spectroscopy;

import java.util.List;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;

/**
 * The two lowest excitations of a fluid of quasi-spins on one ring. In units of 2πv/N, carrying a
 * triplet across the Fermi sea costs the Luttinger parameter K, and adding or removing one costs
 * 1/4K.
 *
 * @param ground the lowest level at the momentum of the fluid
 * @param ratio the first excitation over the second, which is 4K²
 * @param ratioError what the errors of the levels leave open of it
 * @param converged whether all four levels reached the engine's tolerance
 */
record RingLevels(Energy ground, double ratio, double ratioError, boolean converged) {
  static RingLevels of(EnergyEngine engine, Ladder ring, int sz) {
    Energy ground = level(engine, ring, sz, 0);
    Energy across = level(engine, ring, sz, sz);
    Energy more = level(engine, ring, sz + 1, 0);
    Energy fewer = level(engine, ring, sz - 1, 0);
    double charged = (more.energy() + fewer.energy()) / 2 - ground.energy();
    double ratio = (across.energy() - ground.energy()) / charged;
    List<Energy> all = List.of(ground, across, more, fewer);
    return new RingLevels(
        Energy.of(ground.energy(), ground.error(), ground.converged()),
        ratio,
        Math.max(1, Math.abs(ratio)) * all.stream().mapToDouble(Energy::error).sum() / charged,
        all.stream().allMatch(Energy::converged));
  }

  /** By Marshall's rule the fluid has momentum πM, and each singlet gives a factor −1 to parity. */
  private static Energy level(EnergyEngine engine, Ladder ring, int sz, int shift) {
    int rungs = ring.rungs();
    Parity parity = (rungs - sz) % 2 == 0 ? Parity.EVEN : Parity.ODD;
    int momentum = (sz % 2 * rungs / 2 + shift) % rungs;
    return engine.solve(ring, Sector.sz(sz).with(parity).withMomentum(momentum));
  }
}
