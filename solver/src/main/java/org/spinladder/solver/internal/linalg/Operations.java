package org.spinladder.solver.internal.linalg;

/**
 * The operations that tensor contractions consist of, either done at once or recorded. With {@code
 * accumulate} false the target is overwritten, and may hold anything before.
 */
public interface Operations {
  /** c = α a b, or c += α a b. */
  void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate);

  /** c = α a, or c += α a. */
  void add(double alpha, Matrix a, Matrix c, boolean accumulate);

  /** c = 0, for a packed matrix. */
  void clear(Matrix c);
}
