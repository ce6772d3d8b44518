package org.spinladder.exactdiag.internal.lanczos;

/** The three arrays of a Lanczos run, kept from one run to the next. For one thread at a time. */
public final class Workspace {
  private double[][] arrays = new double[3][0];

  /** Three arrays of the given length, holding any finite numbers. */
  double[][] arrays(int length) {
    if (arrays[0].length != length) {
      arrays = new double[3][0]; // lets the old ones be collected first
      arrays = new double[3][length];
    }
    return arrays;
  }
}
