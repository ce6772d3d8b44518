package org.spinladder.solver.internal.linalg;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * An OpenBLAS of the system, through JNA. JavaCPP cannot serve here, since its own binding needs as
 * new a glibc as the bundled library. Distributions often leave LAPACKE out, so this calls LAPACK's
 * Fortran routines, which take every argument by reference and the length of each letter last.
 */
final class SystemLapack implements Lapack {
  private static final int ROW_MAJOR = 101;
  private static final int AS_IS = 111;
  private static final int TRANSPOSED = 112;

  /** More than any routine has scalar arguments. They take the slots in turn. */
  private static final int SLOTS = 16;

  /** The status, and then the slots. */
  private final Memory scalars = new Memory((long) Integer.BYTES * (1 + SLOTS));

  private final long status = Pointer.nativeValue(scalars);
  private int slot;

  /**
   * Binds the routines to a library, or throws a {@link LinkageError}.
   *
   * @param name a path, or a file name for the dynamic linker to find
   * @return its name and version, such as OpenBLAS 0.3.21
   */
  static String load(String name) {
    NativeLibrary library = NativeLibrary.getInstance(name);
    String config = library.getFunction("openblas_get_config").invokeString(new Object[0], false);
    if (Native.POINTER_SIZE != Long.BYTES || config.contains("USE64BITINT")) {
      throw new UnsatisfiedLinkError("a 64-bit build with 32-bit integers is needed");
    }
    if (config.contains("SINGLE_THREADED") && !config.contains("USE_LOCKING")) {
      throw new UnsatisfiedLinkError(
          "a serial build may not be safe for several threads, so name the pthreads build");
    }
    Native.register(SystemLapack.class, library);
    openblas_set_num_threads(1);
    return config.replaceFirst("^(?:OpenBLAS)?( [\\d.]+)?.*", "OpenBLAS$1");
  }

  @Override
  public Buffer allocate(int size) {
    long bytes = (long) Double.BYTES * size;
    long memory = Native.malloc(bytes + Arena.ALIGNMENT_BYTES);
    if (memory == 0) {
      throw new OutOfMemoryError("No native memory for " + bytes + " bytes");
    }
    long start = memory + (-memory & (Arena.ALIGNMENT_BYTES - 1));
    DoubleBuffer data =
        new Pointer(start).getByteBuffer(0, bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    return new Buffer(data, start, () -> Native.free(memory));
  }

  @Override
  public void dgemm(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    cblas_dgemm(
        ROW_MAJOR,
        a.columnMajor() ? TRANSPOSED : AS_IS,
        b.columnMajor() ? TRANSPOSED : AS_IS,
        c.rows(),
        c.columns(),
        a.columns(),
        alpha,
        a.address(),
        a.stride(),
        b.address(),
        b.stride(),
        beta,
        c.address(),
        c.stride());
  }

  @Override
  public void daxpy(int n, double alpha, long x, long y) {
    cblas_daxpy(n, alpha, x, 1, y, 1);
  }

  @Override
  public double ddot(int n, long x, long y) {
    return cblas_ddot(n, x, 1, y, 1);
  }

  @Override
  public int dsyevd(int n, long a, int lda, long w, long work, int lwork, long iwork, int liwork) {
    dsyevd_(
        letter('V'),
        letter('L'),
        ref(n),
        a,
        ref(lda),
        w,
        work,
        ref(lwork),
        iwork,
        ref(liwork),
        status,
        1,
        1);
    return scalars.getInt(0);
  }

  @Override
  public int dsyev(int n, long a, int lda, long w, long work, int lwork) {
    dsyev_(letter('V'), letter('L'), ref(n), a, ref(lda), w, work, ref(lwork), status, 1, 1);
    return scalars.getInt(0);
  }

  @Override
  public int dgeqrf(int m, int n, long a, int lda, long tau, long work, int lwork) {
    dgeqrf_(ref(m), ref(n), a, ref(lda), tau, work, ref(lwork), status);
    return scalars.getInt(0);
  }

  @Override
  public int dorgqr(int m, int n, long a, int lda, long tau, long work, int lwork) {
    dorgqr_(ref(m), ref(n), ref(n), a, ref(lda), tau, work, ref(lwork), status);
    return scalars.getInt(0);
  }

  @Override
  public int dgesdd(
      int m, int n, long a, long s, long u, long vt, long work, int lwork, long iwork) {
    long rows = ref(m);
    long rank = ref(Math.min(m, n));
    dgesdd_(
        letter('S'),
        rows,
        ref(n),
        a,
        rows,
        s,
        u,
        rows,
        vt,
        rank,
        work,
        ref(lwork),
        iwork,
        status,
        1);
    return scalars.getInt(0);
  }

  @Override
  public int dgesvd(int m, int n, long a, long s, long u, long vt, long work, int lwork) {
    long thin = letter('S');
    long rows = ref(m);
    long rank = ref(Math.min(m, n));
    dgesvd_(
        thin, thin, rows, ref(n), a, rows, s, u, rows, vt, rank, work, ref(lwork), status, 1, 1);
    return scalars.getInt(0);
  }

  /** The address of a slot that now holds this number. */
  private long ref(int value) {
    slot = slot % SLOTS + 1;
    long offset = (long) Integer.BYTES * slot;
    scalars.setInt(offset, value);
    return status + offset;
  }

  /** Every byte of the slot holds the letter, whatever the byte order. */
  private long letter(char option) {
    return ref(0x01010101 * option);
  }

  private static native void openblas_set_num_threads(int count);

  private static native void cblas_dgemm(
      int layout,
      int transA,
      int transB,
      int m,
      int n,
      int k,
      double alpha,
      long a,
      int lda,
      long b,
      int ldb,
      double beta,
      long c,
      int ldc);

  private static native void cblas_daxpy(int n, double alpha, long x, int incX, long y, int incY);

  private static native double cblas_ddot(int n, long x, int incX, long y, int incY);

  private static native void dsyevd_(
      long job,
      long triangle,
      long n,
      long a,
      long lda,
      long w,
      long work,
      long lwork,
      long iwork,
      long liwork,
      long info,
      long jobLength,
      long triangleLength);

  private static native void dsyev_(
      long job,
      long triangle,
      long n,
      long a,
      long lda,
      long w,
      long work,
      long lwork,
      long info,
      long jobLength,
      long triangleLength);

  private static native void dgeqrf_(
      long m, long n, long a, long lda, long tau, long work, long lwork, long info);

  private static native void dorgqr_(
      long m, long n, long k, long a, long lda, long tau, long work, long lwork, long info);

  private static native void dgesdd_(
      long job,
      long m,
      long n,
      long a,
      long lda,
      long s,
      long u,
      long ldu,
      long vt,
      long ldvt,
      long work,
      long lwork,
      long iwork,
      long info,
      long jobLength);

  private static native void dgesvd_(
      long jobU,
      long jobVt,
      long m,
      long n,
      long a,
      long lda,
      long s,
      long u,
      long ldu,
      long vt,
      long ldvt,
      long work,
      long lwork,
      long info,
      long jobULength,
      long jobVtLength);
}
