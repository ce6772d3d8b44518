package org.spinladder.solver.internal.krylov;

import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;

/** Restarted GMRES for A x = b: Saad and Schultz, SIAM J. Sci. Stat. Comput. 7, 856 (1986). */
public final class Gmres {
  /** Enough for the few eigenvalues of a transfer matrix that lie near one. */
  private static final int BASIS = 48;

  /** A cat state makes the system singular, and then more cycles gain nothing. */
  private static final int CYCLES = 6;

  private final KrylovBasis basis;

  /** Sets memory aside, so that solving may go on in any thread. */
  public Gmres(int length, Arena arena) {
    basis = new KrylovBasis(length, arena);
    basis.vector(Math.min(BASIS, length));
  }

  /** Improves x in place until the residual is below {@code accuracy}, or stops falling. */
  public void solve(LinearOperator operator, Matrix b, Matrix x, double accuracy, Blas blas) {
    Matrix residual = basis.vector(0);
    double target = Math.max(accuracy, 1e-14 * blas.norm(b));
    double last = Double.POSITIVE_INFINITY;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      blas.clear(residual);
      if (blas.norm(x) > 0) {
        operator.apply(x, residual);
      }
      blas.add(-1, b, residual, true);
      double length = blas.norm(residual);
      if (length <= target || length > 0.9 * last) {
        return;
      }
      blas.add(-1 / length, residual, residual, false);
      if (cycle(operator, length, x, target, blas) <= target) {
        return;
      }
      last = length;
    }
  }

  /** Minimizes the residual in one Krylov space by Givens rotations, and gives what is left. */
  private double cycle(LinearOperator operator, double length, Matrix x, double target, Blas blas) {
    int limit = Math.min(BASIS, x.size());
    double[][] triangle = new double[limit][];
    double[] cos = new double[limit];
    double[] sin = new double[limit];
    double[] right = new double[limit + 1];
    right[0] = length;
    int size = 0;
    for (; size < limit && Math.abs(right[size]) > target; size++) {
      double[] column = basis.extend(operator, size, blas);
      for (int i = 0; i < size; i++) {
        double upper = cos[i] * column[i] + sin[i] * column[i + 1];
        column[i + 1] = cos[i] * column[i + 1] - sin[i] * column[i];
        column[i] = upper;
      }
      double pivot = Math.sqrt(column[size] * column[size] + column[size + 1] * column[size + 1]);
      if (pivot < 1e-13) { // a null vector, since the operators here have a norm near one
        break;
      }
      cos[size] = column[size] / pivot;
      sin[size] = column[size + 1] / pivot;
      column[size] = pivot;
      triangle[size] = column;
      right[size + 1] = -sin[size] * right[size];
      right[size] *= cos[size];
    }
    for (int j = size - 1; j >= 0; j--) {
      double coefficient = right[j] / triangle[j][j];
      for (int i = 0; i < j; i++) {
        right[i] -= coefficient * triangle[j][i];
      }
      blas.add(coefficient, basis.vector(j), x, true);
    }
    return Math.abs(right[size]);
  }
}
