package org.spinladder.validation;

/**
 * The one place from which checks get their engines, seeded from the run and on one thread each. A
 * check gets it by declaring a parameter of this type.
 */
public final class Engines {
  private final long seed;

  Engines(long seed) {
    this.seed = seed;
  }

  /** The same engines with other random starts; each {@code attempt} gives different ones. */
  public Engines reseeded(int attempt) {
    return new Engines(seed + attempt);
  }
}
