package org.spinladder.model;

/** Anything that finds ground-state energies of ladders. Engines are safe to share by threads. */
@FunctionalInterface
public interface EnergyEngine {
  /**
   * The lowest energy in a sector.
   *
   * @throws RefusedException if the sector is empty or the job is beyond this engine
   */
  Energy solve(Ladder ladder, Sector sector);
}
