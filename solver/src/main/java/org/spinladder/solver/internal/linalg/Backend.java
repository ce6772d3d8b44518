package org.spinladder.solver.internal.linalg;

/** A library of dense kernels. An instance holds work space, so it serves one thread. */
interface Backend extends AutoCloseable {
  /** Memory with undefined contents. */
  Buffer allocate(int size);

  /** As {@link Operations#multiply}, for a row-major {@code c} and no empty dimension. */
  void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate);

  /** c += α a, for packed matrices of one layout. */
  void accumulate(double alpha, Matrix a, Matrix c);

  /** The sum of the elementwise product of packed matrices of one layout. */
  double dot(Matrix a, Matrix b);

  /** As {@link Blas#diagonalize}. */
  void diagonalize(Matrix symmetric, Matrix values);

  /** As {@link Blas#orthonormalize}. */
  void orthonormalize(Matrix columns);

  /** As {@link Blas#decompose}, into the given matrices. */
  void decompose(Matrix a, Svd svd);

  @Override
  void close();
}
