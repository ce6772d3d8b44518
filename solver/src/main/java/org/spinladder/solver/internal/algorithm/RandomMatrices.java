package org.spinladder.solver.internal.algorithm;

import java.util.SplittableRandom;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;

/**
 * Random matrices for sketching, cut from one pool at random places, which is far cheaper than
 * drawing every element.
 */
final class RandomMatrices implements AutoCloseable {
  private final Arena memory;
  private final SplittableRandom random;
  private Matrix pool;

  /** One task's sequence of matrices, which does not depend on what other tasks draw. */
  interface Source {
    /** A matrix whose elements have mean zero and variance one. Do not modify. */
    Matrix next(int rows, int columns);
  }

  RandomMatrices(Blas blas, SplittableRandom random) {
    this.random = random;
    memory = blas.newArena();
    pool = memory.matrix(1, 0);
  }

  /** Gives each task a source of matrices with up to {@code size} elements. */
  void deal(Source[] sources, int size) {
    if (pool.size() < 2 * size) {
      pool = memory.only(4 * size + 1024);
      Loops.randomize(pool, random);
    }

    for (int i = 0; i < sources.length; i++) {
      SplittableRandom places = random.split();
      sources[i] =
          (rows, columns) ->
              pool.reshaped(places.nextInt(pool.size() - rows * columns), rows, columns);
    }
  }

  @Override
  public void close() {
    memory.close();
  }
}
