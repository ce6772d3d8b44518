package org.spinladder.solver.internal.linalg;

import java.nio.DoubleBuffer;
import java.util.SplittableRandom;

/** Elementwise kernels in plain Java. */
public final class Loops {
  private Loops() {}

  static void add(double alpha, Matrix a, Matrix c, boolean accumulate) {
    DoubleBuffer source = a.buffer().data();
    DoubleBuffer target = c.buffer().data();
    int sourceStep = a.columnStep();
    int targetStep = c.columnStep();
    for (int i = 0; i < c.rows(); i++) {
      int x = a.offset() + i * a.rowStep();
      int z = c.offset() + i * c.rowStep();
      for (int j = 0; j < c.columns(); j++, x += sourceStep, z += targetStep) {
        target.put(z, accumulate ? target.get(z) + alpha * source.get(x) : alpha * source.get(x));
      }
    }
  }

  static double dot(Matrix a, Matrix b) {
    DoubleBuffer left = a.buffer().data();
    DoubleBuffer right = b.buffer().data();
    double sum = 0;
    for (int i = 0, size = a.size(); i < size; i++) {
      sum += left.get(a.offset() + i) * right.get(b.offset() + i);
    }
    return sum;
  }

  /** Sets a packed matrix to zero. */
  public static void clear(Matrix matrix) {
    DoubleBuffer data = matrix.buffer().data();
    for (int i = matrix.offset(), end = i + matrix.size(); i < end; i++) {
      data.put(i, 0);
    }
  }

  /** c(i, j) = (rowTerms[i] + columnTerms[j]) a(i, j), for row-major matrices. */
  public static void scale(double[] rowTerms, double[] columnTerms, Matrix a, Matrix c) {
    DoubleBuffer source = a.buffer().data();
    DoubleBuffer target = c.buffer().data();
    int columns = c.columns();
    for (int i = 0; i < c.rows(); i++) {
      int x = a.offset() + i * a.stride();
      int z = c.offset() + i * c.stride();
      double term = rowTerms[i];
      for (int j = 0; j < columns; j++) {
        target.put(z + j, (term + columnTerms[j]) * source.get(x + j));
      }
    }
  }

  /**
   * The Jacobi correction c = r / (|d − energy| + floor), elementwise on packed matrices of one
   * layout. The target may be either input.
   *
   * @return Σ r c, the energy that second-order perturbation theory expects the correction to gain
   */
  public static double precondition(Matrix r, Matrix d, double energy, double floor, Matrix c) {
    DoubleBuffer residual = r.buffer().data();
    DoubleBuffer diagonal = d.buffer().data();
    DoubleBuffer target = c.buffer().data();
    double gain = 0;
    for (int i = 0, size = r.size(); i < size; i++) {
      double value = residual.get(r.offset() + i);
      double correction = value / (Math.abs(diagonal.get(d.offset() + i) - energy) + floor);
      target.put(c.offset() + i, correction);
      gain += value * correction;
    }
    return gain;
  }

  /** Fills a packed matrix with uniform random numbers of mean zero and variance one. */
  public static void randomize(Matrix matrix, SplittableRandom random) {
    DoubleBuffer data = matrix.buffer().data();
    double unit = Math.sqrt(3) / Integer.MAX_VALUE;
    for (int i = matrix.offset(), end = i + matrix.size(); i < end; i++) {
      data.put(i, unit * random.nextInt());
    }
  }

  /** Adds a random vector of about a given length to a row. */
  public static void kick(Matrix vector, double length, SplittableRandom random, Blas blas) {
    if (length > 0) {
      Matrix direction = blas.scratch().matrix(1, vector.size());
      randomize(direction, random);
      blas.add(length / Math.sqrt(vector.size()), direction, vector, true);
    }
  }
}
