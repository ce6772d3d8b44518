package org.spinladder.solver.internal.linalg;

import java.nio.DoubleBuffer;

/**
 * Products that are too small to be worth a call into a library; most of a sweep's are. They are
 * done in tiles of two by two, and an odd last row or column is computed twice. The loops are
 * written so that the JIT does not unroll them, which costs more than it gains on so few steps.
 */
final class SmallProduct {
  private SmallProduct() {}

  /** As {@link Operations#multiply}. */
  static void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
    DoubleBuffer left = a.buffer().data();
    DoubleBuffer right = b.buffer().data();
    DoubleBuffer target = c.buffer().data();
    int leftStep = a.columnStep();
    int rightStep = b.rowStep();
    int leftLength = a.columns() * leftStep;
    int rows = c.rows();
    int columns = c.columns();
    int i = 0;
    while (i < rows) {
      int down = Math.min(1, rows - 1 - i);
      int top = a.offset() + i * a.rowStep();
      int below = down * a.rowStep();
      int j = 0;
      while (j < columns) {
        int across = Math.min(1, columns - 1 - j);
        int beside = across * b.columnStep();
        int x = top;
        int y = b.offset() + j * b.columnStep();
        double c00 = 0;
        double c01 = 0;
        double c10 = 0;
        double c11 = 0;
        while (x != top + leftLength) {
          double a0 = left.get(x);
          double a1 = left.get(x + below);
          double b0 = right.get(y);
          double b1 = right.get(y + beside);
          c00 += a0 * b0;
          c01 += a0 * b1;
          c10 += a1 * b0;
          c11 += a1 * b1;
          x += leftStep;
          y += rightStep;
        }
        int z00 = c.offset() + i * c.rowStep() + j * c.columnStep();
        int z01 = z00 + across * c.columnStep();
        int z10 = z00 + down * c.rowStep();
        int z11 = z10 + z01 - z00;
        c00 *= alpha;
        c01 *= alpha;
        c10 *= alpha;
        c11 *= alpha;
        if (accumulate) {
          c00 += target.get(z00);
          c01 += target.get(z01);
          c10 += target.get(z10);
          c11 += target.get(z11);
        }
        target.put(z00, c00).put(z01, c01).put(z10, c10).put(z11, c11);
        j += 1 + across;
      }
      i += 1 + down;
    }
  }
}
