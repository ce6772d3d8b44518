package org.spinladder.solver.internal.krylov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;

/** Arnoldi's iteration for the eigenvalue of largest modulus of a contraction. */
public final class Arnoldi {
  private static final int FIRST_CHECK = 6;
  private static final int MOST_STEPS = 160;

  /** The modulus has settled if it moves by less than this share of its distance from one. */
  private static final double SETTLED = 1e-4;

  /** Below this length the Krylov space is exhausted. */
  private static final double BREAKDOWN = 1e-10;

  /**
   * An eigenvalue.
   *
   * @param modulus its absolute value
   * @param phase the magnitude of its argument, from 0 to π
   */
  public record Eigenvalue(double modulus, double phase) {}

  private Arnoldi() {}

  /** The dominant eigenvalue that a start has a share in; zero for a start of zero. */
  public static Eigenvalue dominant(LinearOperator operator, Matrix start, Blas blas) {
    Eigenvalue last = new Eigenvalue(0, 0);
    if (blas.norm(start) < BREAKDOWN) {
      return last;
    }
    KrylovBasis basis = new KrylovBasis(start.size(), blas.scratch());
    blas.add(1 / blas.norm(start), start, basis.vector(0), false);
    List<double[]> columns = new ArrayList<>();
    for (int check = FIRST_CHECK; ; ) {
      double[] column = basis.extend(operator, columns.size(), blas);
      columns.add(column);
      boolean exhausted = column[column.length - 1] < BREAKDOWN || columns.size() == MOST_STEPS;
      if (exhausted || columns.size() == check) {
        Eigenvalue ritz = dominant(columns);
        double change = Math.abs(ritz.modulus() - last.modulus());
        if (exhausted || change < SETTLED * Math.abs(1 - ritz.modulus()) + 1e-12) {
          return ritz;
        }
        last = ritz;
        check += check / 2;
      }
    }
  }

  private static Eigenvalue dominant(List<double[]> columns) {
    int n = columns.size();
    DMatrixRMaj hessenberg = new DMatrixRMaj(n, n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= Math.min(j + 1, n - 1); i++) {
        hessenberg.set(i, j, columns.get(j)[i]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, false, false);
    if (!eigen.decompose(hessenberg)) {
      return dominant(columns.subList(0, n - 1));
    }
    Complex_F64 largest =
        IntStream.range(0, n)
            .mapToObj(eigen::getEigenvalue)
            .max(Comparator.comparingDouble(Complex_F64::getMagnitude2))
            .orElseThrow();
    return new Eigenvalue(
        largest.getMagnitude(), Math.abs(Math.atan2(largest.imaginary, largest.real)));
  }
}
