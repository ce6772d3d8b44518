package org.spinladder.solver.internal.linalg;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Pure Java, for machines on which the native libraries do not load. */
final class Ejml implements Backend {
  private final DMatrixRMaj first = new DMatrixRMaj(1, 1);
  private final DMatrixRMaj second = new DMatrixRMaj(1, 1);
  private final DMatrixRMaj third = new DMatrixRMaj(1, 1);

  @Override
  public Buffer allocate(int size) {
    return new Buffer(DoubleBuffer.allocate(size), 0, () -> {});
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
    CommonOps_DDRM.mult(copy(a, first), copy(b, second), third);
    Loops.add(alpha, view(third), c, accumulate);
  }

  @Override
  public void accumulate(double alpha, Matrix a, Matrix c) {
    Loops.add(alpha, a, c, true);
  }

  @Override
  public double dot(Matrix a, Matrix b) {
    return Loops.dot(a, b);
  }

  @Override
  public void diagonalize(Matrix symmetric, Matrix values) {
    int n = symmetric.rows();
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    // EJML squares its elements, so bring them near one first.
    double scale =
        Math.max(CommonOps_DDRM.elementMaxAbs(copy(symmetric, first)), Double.MIN_NORMAL);
    CommonOps_DDRM.divide(first, scale);
    if (!eigen.decompose(first)) {
      throw new IllegalStateException("EJML's symmetric eigenproblem did not converge");
    }
    Integer[] order = IntStream.range(0, n).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real));
    for (int i = 0; i < n; i++) {
      values.set(0, i, scale * eigen.getEigenvalue(order[i]).real);
      DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(order[i]));
      Loops.add(1, view(vector).transposed(), symmetric.rows(i, 1), false);
    }
  }

  @Override
  public void orthonormalize(Matrix columns) {
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
    // A false return only says that the rank is deficient, and Q is orthonormal all the same.
    boolean unused = qr.decompose(copy(columns, first));
    Loops.add(1, view(qr.getQ(null, true)), columns, false);
  }

  @Override
  public void decompose(Matrix a, Svd svd) {
    SingularValueDecomposition_F64<DMatrixRMaj> factors =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!factors.decompose(copy(a, first))) {
      throw new IllegalStateException("EJML's singular value decomposition did not converge");
    }
    DMatrixRMaj u = factors.getU(null, false);
    DMatrixRMaj values = factors.getW(null);
    DMatrixRMaj vt = factors.getV(null, true);
    SingularOps_DDRM.descendingOrder(u, false, values, vt, true);
    Loops.add(1, view(u), svd.u(), false);
    Loops.add(1, view(vt), svd.vt(), false);
    for (int i = 0; i < values.numRows; i++) {
      svd.values().set(0, i, values.get(i, i));
    }
  }

  @Override
  public void close() {}

  private static DMatrixRMaj copy(Matrix from, DMatrixRMaj to) {
    to.reshape(from.rows(), from.columns());
    Loops.add(1, from, view(to), false);
    return to;
  }

  private static Matrix view(DMatrixRMaj matrix) {
    Buffer buffer = new Buffer(DoubleBuffer.wrap(matrix.data), 0, () -> {});
    return new Matrix(buffer, 0, matrix.numRows, matrix.numCols, matrix.numCols, false);
  }
}
