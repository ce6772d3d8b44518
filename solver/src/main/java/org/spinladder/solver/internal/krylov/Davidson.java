package org.spinladder.solver.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;

/**
 * Davidson's method for the lowest eigenvector, with the diagonal as preconditioner. All memory is
 * set aside at the start, so the iteration allocates nothing.
 */
public final class Davidson {
  /** Keeps the preconditioner finite where a diagonal element meets the energy. */
  public static final double FLOOR = 0.1;

  /** A new direction that keeps less of its length than this lies in the subspace already. */
  private static final double BREAKDOWN = 1e-7;

  /** The gain that is promised falls short of the true error by a factor of 3 to 30. */
  private static final double ABOVE_A_RIVAL = 0.005;

  /** The most excited states that are handed out. */
  private static final int SOFT_MODES = 3;

  /** A symmetric matrix, with its diagonal. */
  public interface Operator extends LinearOperator {

    Matrix diagonal();
  }

  private final Operator operator;
  private final Blas blas;
  private final Matrix[] basis;
  private final Matrix[] products;
  private final Matrix residual;
  private final double[][] projected;
  private final Matrix[] eigenvectors;
  private final Matrix[] eigenvalues;
  private int size;

  /** Prepares for at most {@code limit} products. */
  public Davidson(Operator operator, int limit, Blas blas) {
    this.operator = operator;
    this.blas = blas;
    int length = operator.diagonal().size();
    int capacity = Math.min(limit, length);
    Arena scratch = blas.scratch();
    residual = scratch.matrix(1, length);
    basis = new Matrix[capacity];
    products = new Matrix[capacity];
    eigenvectors = new Matrix[capacity];
    eigenvalues = new Matrix[capacity];
    projected = new double[capacity][capacity];
    for (int i = 0; i < capacity; i++) {
      basis[i] = scratch.matrix(1, length);
      products[i] = scratch.matrix(1, length);
      eigenvectors[i] = scratch.matrix(i + 1, i + 1);
      eigenvalues[i] = scratch.matrix(1, i + 1);
    }
  }

  /**
   * Improves a non-zero vector in place, and leaves it normalized.
   *
   * @param negligible the gain in energy that is not worth another product
   */
  public void minimize(Matrix vector, double negligible) {
    minimize(vector, negligible, Double.POSITIVE_INFINITY);
  }

  /**
   * The same for an energy that may lie above a rival, and then needs only a few digits of the
   * distance.
   *
   * @return whether it stopped before the limit on products
   */
  public boolean minimize(Matrix vector, double negligible, double rival) {
    size = 0;
    extend(vector, Math.sqrt(blas.dot(vector, vector)));
    while (size < basis.length
        && findCorrection() > Math.max(negligible, ABOVE_A_RIVAL * (energy() - rival))) {
      double length = orthogonalize();
      if (length == 0) {
        break;
      }
      extend(residual, length);
    }
    for (int i = 0; i < size; i++) {
      blas.add(coefficient(i), basis[i], vector, i > 0);
    }
    return size < basis.length || size == vector.size();
  }

  /**
   * The excited states that the last minimization came across within a gap above the energy, a few
   * at most. They are the directions in which a state relaxes slowly.
   */
  public List<Matrix> softModes(double gap) {
    List<Matrix> modes = new ArrayList<>();
    for (int level = 1;
        level < Math.min(size, SOFT_MODES + 1)
            && eigenvalues[size - 1].get(0, level) < energy() + gap;
        level++) {
      Matrix mode = blas.scratch().matrix(1, residual.size());
      for (int i = 0; i < size; i++) {
        blas.add(eigenvectors[size - 1].get(level, i), basis[i], mode, i > 0);
      }
      modes.add(mode);
    }
    return modes;
  }

  /** The Rayleigh quotient of the vector that was found. */
  public double energy() {
    return eigenvalues[size - 1].get(0, 0);
  }

  private double coefficient(int i) {
    return eigenvectors[size - 1].get(0, i);
  }

  /** Leaves the preconditioned residual in {@link #residual}, and gives the gain it promises. */
  private double findCorrection() {
    for (int i = 0; i < size; i++) {
      blas.add(coefficient(i), products[i], residual, i > 0);
      blas.add(-energy() * coefficient(i), basis[i], residual, true);
    }
    return Loops.precondition(residual, operator.diagonal(), energy(), FLOOR, residual);
  }

  /** Projects the subspace out of the correction, and gives the length left; zero if none is. */
  private double orthogonalize() {
    double original = Math.sqrt(blas.dot(residual, residual));
    double before;
    double length = original;
    do {
      before = length;
      for (int i = 0; i < size; i++) {
        blas.add(-blas.dot(basis[i], residual), basis[i], residual, true);
      }
      length = Math.sqrt(blas.dot(residual, residual));
      if (length <= BREAKDOWN * original) {
        return 0;
      }
    } while (length < before / 2);
    return length;
  }

  private void extend(Matrix direction, double length) {
    blas.add(1 / length, direction, basis[size], false);
    operator.apply(basis[size], products[size]);
    blas.meter().countProduct();
    for (int i = 0; i <= size; i++) {
      projected[size][i] = blas.dot(basis[i], products[size]);
    }
    for (int i = 0; i <= size; i++) {
      for (int j = 0; j <= size; j++) {
        eigenvectors[size].set(i, j, projected[Math.max(i, j)][Math.min(i, j)]);
      }
    }
    blas.diagonalize(eigenvectors[size], eigenvalues[size]);
    size++;
  }
}
