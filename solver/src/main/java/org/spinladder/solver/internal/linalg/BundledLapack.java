package org.spinladder.solver.internal.linalg;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;

/** The OpenBLAS in our jars, through JavaCPP. */
final class BundledLapack implements Lapack {
  private static final int LAYOUT = openblas.LAPACK_COL_MAJOR;
  private static final byte VECTORS = 'V';
  private static final byte LOWER = 'L';
  private static final byte THIN = 'S';

  /** A pointer that is aimed anew for each call, so that no call allocates. */
  private static final class Doubles extends DoublePointer {
    Doubles at(long target) {
      address = target;
      return this;
    }
  }

  private static final class Integers extends IntPointer {
    Integers at(long target) {
      address = target;
      return this;
    }
  }

  private final Doubles first = new Doubles();
  private final Doubles second = new Doubles();
  private final Doubles third = new Doubles();
  private final Doubles fourth = new Doubles();
  private final Doubles space = new Doubles();
  private final Integers integers = new Integers();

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
  public void dgemm(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    openblas.cblas_dgemm(
        openblas.CblasRowMajor,
        a.columnMajor() ? openblas.CblasTrans : openblas.CblasNoTrans,
        b.columnMajor() ? openblas.CblasTrans : openblas.CblasNoTrans,
        c.rows(),
        c.columns(),
        a.columns(),
        alpha,
        first.at(a.address()),
        a.stride(),
        second.at(b.address()),
        b.stride(),
        beta,
        third.at(c.address()),
        c.stride());
  }

  @Override
  public void daxpy(int n, double alpha, long x, long y) {
    openblas.cblas_daxpy(n, alpha, first.at(x), 1, second.at(y), 1);
  }

  @Override
  public double ddot(int n, long x, long y) {
    return openblas.cblas_ddot(n, first.at(x), 1, second.at(y), 1);
  }

  @Override
  public int dsyevd(int n, long a, int lda, long w, long work, int lwork, long iwork, int liwork) {
    return openblas.LAPACKE_dsyevd_work(
        LAYOUT,
        VECTORS,
        LOWER,
        n,
        first.at(a),
        lda,
        second.at(w),
        space.at(work),
        lwork,
        integers.at(iwork),
        liwork);
  }

  @Override
  public int dsyev(int n, long a, int lda, long w, long work, int lwork) {
    return openblas.LAPACKE_dsyev_work(
        LAYOUT, VECTORS, LOWER, n, first.at(a), lda, second.at(w), space.at(work), lwork);
  }

  @Override
  public int dgeqrf(int m, int n, long a, int lda, long tau, long work, int lwork) {
    return openblas.LAPACKE_dgeqrf_work(
        LAYOUT, m, n, first.at(a), lda, second.at(tau), space.at(work), lwork);
  }

  @Override
  public int dorgqr(int m, int n, long a, int lda, long tau, long work, int lwork) {
    return openblas.LAPACKE_dorgqr_work(
        LAYOUT, m, n, n, first.at(a), lda, second.at(tau), space.at(work), lwork);
  }

  @Override
  public int dgesdd(
      int m, int n, long a, long s, long u, long vt, long work, int lwork, long iwork) {
    return openblas.LAPACKE_dgesdd_work(
        LAYOUT,
        THIN,
        m,
        n,
        first.at(a),
        m,
        second.at(s),
        third.at(u),
        m,
        fourth.at(vt),
        Math.min(m, n),
        space.at(work),
        lwork,
        integers.at(iwork));
  }

  @Override
  public int dgesvd(int m, int n, long a, long s, long u, long vt, long work, int lwork) {
    return openblas.LAPACKE_dgesvd_work(
        LAYOUT,
        THIN,
        THIN,
        m,
        n,
        first.at(a),
        m,
        second.at(s),
        third.at(u),
        m,
        fourth.at(vt),
        Math.min(m, n),
        space.at(work),
        lwork);
  }
}
