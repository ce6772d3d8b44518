package org.spinladder.solver.internal.tensor;

import java.util.IdentityHashMap;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Buffer;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;

/**
 * Complex matrices under real operators. Each row holds its real parts and then its imaginary ones.
 * So r × c complex numbers are an r × 2c real matrix for a factor on the left, and a 2r × c one for
 * a factor on the right, and either product is a single call.
 *
 * <p>A complex {@link Matrix} only names a place and a shape. Its numbers are reached through this
 * class, and never directly.
 */
public final class ComplexScalars implements Scalars {
  /** The index of the real and of the imaginary {@link #part}. */
  public static final int REAL = 0;

  public static final int IMAGINARY = 1;

  private final Arena arena;

  /** Each buffer has an alias, in which offsets count complex numbers. */
  private final IdentityHashMap<Buffer, Buffer> aliases = new IdentityHashMap<>();

  private final IdentityHashMap<Buffer, Buffer> realBuffers = new IdentityHashMap<>();

  public ComplexScalars(Arena arena) {
    this.arena = arena;
  }

  @Override
  public Matrix row(int size) {
    Matrix real = arena.matrix(1, 2 * size); // aligned, so its offset is even
    Buffer alias =
        aliases.computeIfAbsent(real.buffer(), b -> new Buffer(b.data(), b.address(), () -> {}));
    realBuffers.put(alias, real.buffer());
    return new Matrix(alias, real.offset() / 2, 1, size, Math.max(1, size), false);
  }

  @Override
  public Matrix raw(Matrix packed) {
    return reshaped(packed, 1, 2 * packed.size());
  }

  /** The real or the imaginary part of whole rows of a block, or of their transpose. */
  public Matrix part(Matrix rows, int part) {
    return rows.columnMajor()
        ? part(rows.transposed(), part).transposed()
        : sideBySide(rows).columns(part * rows.columns(), rows.columns());
  }

  /** The real matrix with the real parts of a block on the left, and the imaginary on the right. */
  public Matrix sideBySide(Matrix rows) {
    return reshaped(rows, rows.rows(), 2 * rows.columns());
  }

  @Override
  public Operations on(Operations real) {
    return new Operations() {
      @Override
      public void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
        boolean second = realBuffers.containsKey(b.buffer());
        if (c.columnMajor() || (second ? b : a).columnMajor()) {
          for (int part = REAL; part <= IMAGINARY; part++) {
            Matrix left = second ? a : part(a, part);
            real.multiply(alpha, left, second ? part(b, part) : b, part(c, part), accumulate);
          }
        } else if (second) {
          real.multiply(alpha, a, sideBySide(b), sideBySide(c), accumulate);
        } else {
          real.multiply(alpha, stacked(a), b, stacked(c), accumulate);
        }
      }

      @Override
      public void add(double alpha, Matrix a, Matrix c, boolean accumulate) {
        if (a.columnMajor() == c.columnMajor()) {
          real.add(alpha, raw(a), raw(c), accumulate);
        } else {
          for (int part = REAL; part <= IMAGINARY; part++) {
            real.add(alpha, part(a, part), part(c, part), accumulate);
          }
        }
      }

      @Override
      public void clear(Matrix c) {
        real.clear(raw(c));
      }
    };
  }

  private Matrix stacked(Matrix rows) {
    return reshaped(rows, 2 * rows.rows(), rows.columns());
  }

  private Matrix reshaped(Matrix view, int rows, int columns) {
    Buffer real = realBuffers.get(view.buffer());
    if (real == null || !view.packed()) {
      throw new IllegalArgumentException("These are not whole rows of complex numbers");
    }
    return new Matrix(real, 2 * view.offset(), rows, columns, Math.max(1, columns), false);
  }
}
