package org.spinladder.exactdiag.internal.lanczos;

/** A real symmetric operator H on a subspace of the arrays of some length; its norm is near 1. */
public interface Operator {
  /** The length of an array. */
  int length();

  /** The number of eigenvalues. */
  long dimension();

  /** For {@code x} in the subspace, sets {@code image} to an array whose projection is H x. */
  void apply(double[] x, double[] image);

  /** Sets {@code projection} to the part of {@code array} in the subspace, spoiling the array. */
  void project(double[] array, double[] projection);

  /** Whether pairs of elements are complex numbers, so that ψ and iψ count as one eigenvector. */
  boolean isComplex();

  /** The threads on which to work with its vectors. */
  Workers workers();
}
