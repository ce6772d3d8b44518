package org.spinladder.solver.internal.linalg;

import java.util.Arrays;

/**
 * Diagonalizes small symmetric matrices by Householder reflections and the implicit QL method. At
 * these sizes LAPACK spends half of its time on calls and on checks of their arguments, and EJML
 * allocates. An instance holds its work space, so it serves one thread.
 */
final class SmallEigenproblem {
  /** The most rows. */
  static final int LARGEST = 32;

  private static final double EPSILON = Math.ulp(1.0) / 2;

  /** Beside a largest element of one this is zero, and its square is far from underflow. */
  private static final double NEGLIGIBLE = 1e-3 * EPSILON;

  /** A level needs two or three. */
  private static final int MOST_ITERATIONS = 100;

  /** The upper triangle; once row k is reduced, it holds the normal of reflection k. */
  private final double[][] upper = new double[LARGEST][LARGEST];

  private final double[][] vectors = new double[LARGEST][LARGEST];
  private final double[] diagonal = new double[LARGEST];
  private final double[] offDiagonal = new double[LARGEST];
  private final double[] factors = new double[LARGEST];
  private final double[] work = new double[LARGEST];
  private int n;

  /** As {@link Blas#diagonalize}. */
  void solve(Matrix symmetric, Matrix values) {
    n = symmetric.rows();
    double scale = load(symmetric);
    for (int k = 0; k < n; k++) {
      reduce(k);
    }
    multiplyReflections();
    for (int level = 0; level < n - 1; level++) {
      isolate(level);
    }
    for (int level = 0; level < n; level++) {
      moveLowestTo(level);
      values.set(0, level, scale * diagonal[level]);
      symmetric.buffer().data().put(symmetric.index(level, 0), vectors[level], 0, n);
    }
  }

  /** Copies the matrix, divided by the power of two that brings it near one, and gives that. */
  private double load(Matrix symmetric) {
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        upper[i][j] = symmetric.get(i, j);
        largest = Math.max(largest, Math.abs(upper[i][j]));
      }
    }
    if (!Double.isFinite(largest)) {
      throw new IllegalStateException("A matrix to be diagonalized is not finite");
    }
    double scale = Math.scalb(1.0, Math.getExponent(largest));
    double inverse = 1 / scale;
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        upper[i][j] *= inverse;
      }
    }
    return scale;
  }

  /** Clears row k beyond its first off-diagonal element. */
  private void reduce(int k) {
    double[] normal = upper[k];
    double head = k + 1 < n ? normal[k + 1] : 0;
    double tail = dot(normal, normal, k + 2);
    diagonal[k] = normal[k];
    if (tail <= NEGLIGIBLE * NEGLIGIBLE) {
      offDiagonal[k] = head;
      factors[k] = 0;
    } else {
      double image = -Math.copySign(Math.sqrt(head * head + tail), head);
      offDiagonal[k] = image;
      normal[k + 1] = head - image;
      factors[k] = 1 / (image * (image - head));
      reflect(normal, factors[k], k + 1);
    }
  }

  /** A → R A R with R = 1 − factor · v vᵀ, on the rows and columns from {@code first} on. */
  private void reflect(double[] v, double factor, int first) {
    double[] w = work;
    Arrays.fill(w, first, n, 0);
    for (int i = first; i < n; i++) {
      double[] row = upper[i];
      double own = v[i];
      double sum = row[i] * own;
      for (int j = i + 1; j < n; j++) {
        sum += row[j] * v[j];
        w[j] += row[j] * own;
      }
      w[i] = factor * (w[i] + sum);
    }
    subtract(factor / 2 * dot(w, v, first), v, w, first);
    for (int i = first; i < n; i++) {
      double[] row = upper[i];
      double ofV = w[i];
      double ofW = v[i];
      for (int j = i; j < n; j++) {
        row[j] -= ofV * v[j] + ofW * w[j];
      }
    }
  }

  /** Makes the rows of {@link #vectors} the basis in which the matrix is tridiagonal. */
  private void multiplyReflections() {
    for (int k = n - 1; k >= 0; k--) {
      Arrays.fill(vectors[k], 0, n, 0);
      vectors[k][k] = 1;
      for (int i = k + 1; factors[k] != 0 && i < n; i++) {
        subtract(factors[k] * dot(vectors[i], upper[k], k + 1), upper[k], vectors[i], k + 1);
      }
    }
  }

  /** Iterates until a diagonal element is no longer coupled to the next. */
  private void isolate(int level) {
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      int last = level;
      while (last < n - 1 && coupled(last)) {
        last++;
      }
      if (last == level) {
        return;
      }
      chase(level, last);
    }
    throw new IllegalStateException("The QL iteration did not converge");
  }

  private boolean coupled(int i) {
    double rounding = EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
    return Math.abs(offDiagonal[i]) > rounding + NEGLIGIBLE;
  }

  /** One QL step with Wilkinson's shift, which chases a bulge from the last row to the first. */
  private void chase(int first, int last) {
    double[] d = diagonal;
    double[] e = offDiagonal;
    double ratio = (d[first + 1] - d[first]) / (2 * e[first]);
    double shift =
        d[first] - e[first] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
    double pivot = d[last] - shift;
    double sine = 1;
    double cosine = 1;
    double moved = 0;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sine * e[i];
      double coupling = cosine * e[i];
      double square = bulge * bulge + pivot * pivot;
      if (square < Double.MIN_NORMAL) {
        // The bulge has died out, and the matrix falls apart here.
        d[i + 1] -= moved;
        e[i + 1] = 0;
        e[last] = 0;
        return;
      }
      double length = Math.sqrt(square);
      e[i + 1] = length;
      sine = bulge / length;
      cosine = pivot / length;
      double below = d[i + 1] - moved;
      double mixed = (d[i] - below) * sine + 2 * cosine * coupling;
      moved = sine * mixed;
      d[i + 1] = below + moved;
      pivot = cosine * mixed - coupling;
      rotate(vectors[i], vectors[i + 1], cosine, sine);
    }
    d[first] -= moved;
    e[first] = pivot;
    e[last] = 0;
  }

  private void rotate(double[] a, double[] b, double cosine, double sine) {
    for (int j = 0; j < n; j++) {
      double x = a[j];
      double y = b[j];
      a[j] = cosine * x - sine * y;
      b[j] = sine * x + cosine * y;
    }
  }

  private void moveLowestTo(int level) {
    int lowest = level;
    for (int i = level + 1; i < n; i++) {
      lowest = diagonal[i] < diagonal[lowest] ? i : lowest;
    }
    double value = diagonal[lowest];
    diagonal[lowest] = diagonal[level];
    diagonal[level] = value;
    double[] vector = vectors[lowest];
    vectors[lowest] = vectors[level];
    vectors[level] = vector;
  }

  private double dot(double[] a, double[] b, int first) {
    double sum = 0;
    for (int j = first; j < n; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private void subtract(double factor, double[] a, double[] target, int first) {
    for (int j = first; j < n; j++) {
      target[j] -= factor * a[j];
    }
  }
}
