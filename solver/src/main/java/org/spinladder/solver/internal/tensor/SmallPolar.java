package org.spinladder.solver.internal.tensor;

import org.spinladder.solver.internal.linalg.Matrix;

/**
 * The polar factor of a matrix of a few columns, for which LAPACK's set-up costs more than its
 * work. Hestenes' one-sided Jacobi method rotates the columns until they are orthogonal, A V = U Σ,
 * and is accurate also for tiny singular values.
 */
final class SmallPolar {
  private static final int MOST_COLUMNS = 6;
  private static final int MOST_SWEEPS = 12;

  /** The square of a cosine between two columns that is only rounding. */
  private static final double ORTHOGONAL = 1e-30;

  /** A column with a smaller square has no direction. */
  private static final double NULL = 1e-100;

  private SmallPolar() {}

  /** Writes U Vᵀ, unless the matrix is too large or its rank is not full. */
  static boolean write(Matrix a, Matrix target) {
    int rows = a.rows();
    int columns = a.columns();
    if (columns > MOST_COLUMNS) {
      return false;
    }
    // Each holds a column of A V, and then the same column of V.
    double[][] vectors = new double[columns][rows + columns];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        vectors[j][i] = a.get(i, j);
      }
      vectors[j][rows + j] = 1;
    }
    if (!orthogonalize(vectors, rows) || !normalize(vectors, rows)) {
      return false;
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double sum = 0;
        for (double[] vector : vectors) {
          sum += vector[i] * vector[rows + j];
        }
        target.set(i, j, sum);
      }
    }
    return true;
  }

  private static boolean orthogonalize(double[][] vectors, int rows) {
    boolean moved = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
      moved = false;
      for (int p = 0; p < vectors.length; p++) {
        for (int q = 0; q < p; q++) {
          moved |= rotate(vectors[p], vectors[q], rows);
        }
      }
    }
    return !moved;
  }

  /** Makes two columns orthogonal, and tells whether they were not. */
  private static boolean rotate(double[] x, double[] y, int rows) {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = 0; i < rows; i++) {
      xx += x[i] * x[i];
      yy += y[i] * y[i];
      xy += x[i] * y[i];
    }
    if (xy * xy <= ORTHOGONAL * xx * yy) {
      return false;
    }
    double cotangent = (yy - xx) / (2 * xy); // of twice the angle
    double tan = 1 / (cotangent + Math.copySign(Math.sqrt(1 + cotangent * cotangent), cotangent));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    for (int i = 0; i < x.length; i++) {
      double first = x[i];
      x[i] = cos * (first - tan * y[i]);
      y[i] = cos * (y[i] + tan * first);
    }
    return true;
  }

  private static boolean normalize(double[][] vectors, int rows) {
    for (double[] vector : vectors) {
      double square = 0;
      for (int i = 0; i < rows; i++) {
        square += vector[i] * vector[i];
      }
      if (!(square > NULL)) {
        return false;
      }
      double scale = 1 / Math.sqrt(square);
      for (int i = 0; i < rows; i++) {
        vector[i] *= scale;
      }
    }
    return true;
  }
}
