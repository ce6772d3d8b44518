package org.spinladder.solver.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;

/** The orthonormal basis of Arnoldi's iteration. Its vectors are allocated as they are needed. */
final class KrylovBasis {
  private final int length;
  private final Arena arena;
  private final List<Matrix> vectors = new ArrayList<>();

  KrylovBasis(int length, Arena arena) {
    this.length = length;
    this.arena = arena;
  }

  Matrix vector(int index) {
    while (vectors.size() <= index) {
      vectors.add(arena.matrix(1, length));
    }
    return vectors.get(index);
  }

  /** Makes the vector after {@code last}, and gives that column of the Hessenberg matrix. */
  double[] extend(LinearOperator operator, int last, Blas blas) {
    Matrix next = vector(last + 1);
    operator.apply(vector(last), next);
    double[] column = new double[last + 2];
    double remainder = blas.norm(next);
    double before;
    do { // again after a cancellation, which leaves rounding errors that are not orthogonal
      before = remainder;
      for (int i = 0; i <= last; i++) {
        double overlap = blas.dot(vector(i), next);
        blas.add(-overlap, vector(i), next, true);
        column[i] += overlap;
      }
      remainder = blas.norm(next);
    } while (remainder < 1e-3 * before);
    column[last + 1] = remainder;
    if (remainder > 0) {
      blas.add(1 / remainder, next, next, false);
    }
    return column;
  }
}
