package org.spinladder.solver.internal.krylov;

import java.util.Arrays;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;

/**
 * Speeds up an iteration x → g(x) by going on from that combination of its last images whose
 * residuals g(x) − x cancel best: Walker and Ni, SIAM J. Numer. Anal. 49, 1715 (2011).
 */
public final class AndersonMixing {
  private static final int DEPTH = 12;

  /** Combinations of the normalized residuals with a smaller square are lost in rounding. */
  private static final double SINGULAR = 1e-10;

  private final Matrix[] images = new Matrix[DEPTH];
  private final Matrix[] residuals = new Matrix[DEPTH];
  private final double[][] overlaps = new double[DEPTH][DEPTH];
  private int count;

  public AndersonMixing(int length, Arena arena) {
    Arrays.setAll(images, i -> arena.matrix(1, length));
    Arrays.setAll(residuals, i -> arena.matrix(1, length));
  }

  /** Takes note of a step from x to its image, and replaces x by the next point. */
  public void step(Matrix x, Matrix image, Blas blas) {
    int slot = count++ % DEPTH;
    int size = Math.min(count, DEPTH);
    blas.add(1, image, images[slot], false);
    blas.add(1, image, residuals[slot], false);
    blas.add(-1, x, residuals[slot], true);
    for (int i = 0; i < size; i++) {
      overlaps[slot][i] = blas.dot(residuals[slot], residuals[i]);
      overlaps[i][slot] = overlaps[slot][i];
    }
    double[] weights = weights(size, blas);
    double sum = Arrays.stream(weights).sum();
    for (int i = 0; i < size; i++) {
      blas.add(weights[i] / sum, images[i], x, i > 0);
    }
  }

  /** Whether the last point differs from the plain image. */
  public boolean extrapolated() {
    return count > 1;
  }

  /** Takes back the last extrapolation: sets x to the plain image, and forgets the past. */
  public void retreat(Matrix x, Blas blas) {
    blas.add(1, images[(count - 1) % DEPTH], x, false);
    count = 0;
  }

  /**
   * The weights that minimize the residual at a given sum: the inverse overlaps, applied to ones.
   */
  private double[] weights(int size, Blas blas) {
    double[] scales = new double[size];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(overlaps[i][i] + 1e-100));
    Matrix vectors = blas.scratch().matrix(size, size);
    Matrix values = blas.scratch().matrix(1, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        vectors.set(i, j, scales[i] * overlaps[i][j] * scales[j]);
      }
    }
    blas.diagonalize(vectors, values);
    double[] weights = new double[size];
    for (int mode = 0; mode < size; mode++) {
      double share = 0;
      for (int i = 0; i < size; i++) {
        share += vectors.get(mode, i) * scales[i] / (Math.abs(values.get(0, mode)) + SINGULAR);
      }
      for (int i = 0; i < size; i++) {
        weights[i] += share * vectors.get(mode, i) * scales[i];
      }
    }
    return weights;
  }
}
