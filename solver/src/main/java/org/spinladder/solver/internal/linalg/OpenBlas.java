package org.spinladder.solver.internal.linalg;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;

/** OpenBLAS and LAPACK on native memory, held to one thread. */
final class OpenBlas implements Backend {
  /** LAPACK's blocked routines want this many columns of work space. */
  private static final int PANEL = 64;

  /** A pointer that is aimed anew for each call, so that no call allocates. */
  private static final class Doubles extends DoublePointer {
    Doubles at(Matrix matrix) {
      return at(matrix.buffer(), matrix.offset());
    }

    Doubles at(Buffer buffer, int offset) {
      address = buffer.address() + (long) Double.BYTES * offset;
      return this;
    }
  }

  private static final class Integers extends IntPointer {
    Integers at(Buffer buffer, int offset) {
      address = buffer.address() + (long) Double.BYTES * offset;
      return this;
    }
  }

  private final Doubles first = new Doubles();
  private final Doubles second = new Doubles();
  private final Doubles third = new Doubles();
  private final Doubles fourth = new Doubles();
  private final Doubles fifth = new Doubles();
  private final Integers integers = new Integers();
  private Buffer work = allocate(1024);

  /** Loads the native libraries, or throws a {@link LinkageError}. */
  static void load() {
    openblas.blas_set_num_threads(1);
  }

  @Override
  public Buffer allocate(int size) {
    long bytes = (long) Double.BYTES * size + Arena.ALIGNMENT_BYTES;
    Pointer memory = Pointer.malloc(bytes);
    if (memory == null) {
      throw new OutOfMemoryError("No native memory for " + bytes + " bytes");
    }
    int skip = (int) (-memory.address() & (Arena.ALIGNMENT_BYTES - 1));
    DoubleBuffer data =
        memory
            .capacity(bytes)
            .asByteBuffer()
            .slice(skip, Double.BYTES * size)
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    return new Buffer(data, memory.address() + skip, () -> Pointer.free(memory));
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
    openblas.cblas_dgemm(
        openblas.CblasRowMajor,
        a.columnMajor() ? openblas.CblasTrans : openblas.CblasNoTrans,
        b.columnMajor() ? openblas.CblasTrans : openblas.CblasNoTrans,
        c.rows(),
        c.columns(),
        a.columns(),
        alpha,
        first.at(a),
        a.stride(),
        second.at(b),
        b.stride(),
        accumulate ? 1 : 0,
        third.at(c),
        c.stride());
  }

  @Override
  public void accumulate(double alpha, Matrix a, Matrix c) {
    openblas.cblas_daxpy(a.size(), alpha, first.at(a), 1, second.at(c), 1);
  }

  @Override
  public double dot(Matrix a, Matrix b) {
    return openblas.cblas_ddot(a.size(), first.at(a), 1, second.at(b), 1);
  }

  @Override
  public void diagonalize(Matrix symmetric, Matrix values) {
    int n = symmetric.rows();
    int realWork = 2 * n * n + PANEL * n + 1;
    int integerWork = 5 * n + 3;
    reserve(realWork + integerWork);
    check(
        "dsyevd",
        openblas.LAPACKE_dsyevd_work(
            openblas.LAPACK_COL_MAJOR,
            (byte) 'V',
            (byte) 'L',
            n,
            first.at(symmetric),
            symmetric.stride(),
            second.at(values),
            third.at(work, 0),
            realWork,
            integers.at(work, realWork),
            integerWork));
  }

  @Override
  public void orthonormalize(Matrix columns) {
    int m = columns.rows();
    int n = columns.columns();
    int size = PANEL * n;
    reserve(size + n);
    Doubles matrix = first.at(columns);
    Doubles scales = second.at(work, size);
    Doubles panel = third.at(work, 0);
    int layout = openblas.LAPACK_COL_MAJOR;
    int stride = columns.stride();
    check(
        "dgeqrf", openblas.LAPACKE_dgeqrf_work(layout, m, n, matrix, stride, scales, panel, size));
    check(
        "dorgqr",
        openblas.LAPACKE_dorgqr_work(layout, m, n, n, matrix, stride, scales, panel, size));
  }

  /** LAPACK sees the transpose of a row-major matrix, so its two factors trade places. */
  @Override
  public void decompose(Matrix a, Svd svd) {
    int m = a.columns();
    int n = a.rows();
    int rank = Math.min(m, n);
    int size = 5 * rank * rank + PANEL * (m + n);
    reserve(size + 4 * rank + a.size());
    Matrix copy = new Matrix(work, size + 4 * rank, n, m, m, false);
    Doubles matrix = first.at(copy);
    Doubles values = second.at(svd.values());
    Doubles u = third.at(svd.vt());
    Doubles vt = fourth.at(svd.u());
    Doubles panel = fifth.at(work, 0);
    int layout = openblas.LAPACK_COL_MAJOR;
    byte thin = 'S';
    Loops.add(1, a, copy, false);
    if (openblas.LAPACKE_dgesdd_work(
            layout,
            thin,
            m,
            n,
            matrix,
            m,
            values,
            u,
            m,
            vt,
            rank,
            panel,
            size,
            integers.at(work, size))
        != 0) {
      // Divide and conquer now and then fails where the slower QR iteration does not.
      Loops.add(1, a, copy, false);
      check(
          "dgesvd",
          openblas.LAPACKE_dgesvd_work(
              layout, thin, thin, m, n, matrix, m, values, u, m, vt, rank, panel, size));
    }
  }

  @Override
  public void close() {
    work.release().run();
  }

  private void reserve(int size) {
    if (work.data().capacity() < size) {
      Buffer larger = allocate(size + size / 2);
      work.release().run();
      work = larger;
    }
  }

  private static void check(String routine, int status) {
    if (status != 0) {
      throw new IllegalStateException("LAPACK's " + routine + " failed with status " + status);
    }
  }
}
