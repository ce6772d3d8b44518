package org.spinladder.model;

/** Anything that finds ground states of spin chains. Engines are safe to share by threads. */
@FunctionalInterface
public interface ChainEngine {
  /**
   * The lowest state with {@code upSpins} spins up, which is Sz = upSpins − spins/2.
   *
   * @throws RefusedException if the sector is empty or the job is beyond this engine
   */
  SpinState solve(SpinChain chain, int upSpins);
}
