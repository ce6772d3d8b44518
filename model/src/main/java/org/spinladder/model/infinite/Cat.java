package org.spinladder.model.infinite;

/**
 * Whether a state is a sum of states that differ everywhere, and in what they differ. Such a sum
 * has a valid energy, but its excitations mean nothing.
 */
public enum Cat {
  /** It is a single state. */
  NONE,
  /** They are translations of each other: the unit cell is too short. */
  TRANSLATION,
  /** They differ by the leg swap. */
  PARITY,
  /** They are complex conjugates, with opposite spin currents: the phase has vector chirality. */
  CHIRALITY,
  /** They differ in some other way, as two phases that coexist do. */
  OTHER
}
