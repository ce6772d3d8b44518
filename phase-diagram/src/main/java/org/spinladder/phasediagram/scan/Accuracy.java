package org.spinladder.phasediagram.scan;

/**
 * What is asked of each energy.
 *
 * @param tolerance the absolute accuracy
 * @param bondDimension the cap on the bond dimension, or {@link #UNCAPPED}
 */
public record Accuracy(double tolerance, int bondDimension) {
  /** No cap but the memory. */
  public static final int UNCAPPED = Integer.MAX_VALUE;
}
