package org.spinladder.solver.internal.linalg;

/** OpenBLAS and LAPACK on native memory, held to one thread. */
final class OpenBlas implements Backend {
  /** LAPACK's blocked routines want this many columns of work space. */
  private static final int PANEL = 64;

  private final Lapack lapack;
  private Buffer work;

  OpenBlas(Lapack lapack) {
    this.lapack = lapack;
    this.work = lapack.allocate(1024);
  }

  @Override
  public Buffer allocate(int size) {
    return lapack.allocate(size);
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
    lapack.dgemm(alpha, a, b, accumulate ? 1 : 0, c);
  }

  @Override
  public void accumulate(double alpha, Matrix a, Matrix c) {
    lapack.daxpy(a.size(), alpha, a.address(), c.address());
  }

  @Override
  public double dot(Matrix a, Matrix b) {
    return lapack.ddot(a.size(), a.address(), b.address());
  }

  /** Divide and conquer now and then fails where the slower QR iteration does not. */
  @Override
  public void diagonalize(Matrix symmetric, Matrix values) {
    int n = symmetric.rows();
    int realWork = 2 * n * n + PANEL * n + 1;
    int integerWork = 5 * n + 3;
    int spare = realWork + integerWork;
    reserve(spare + n * n);
    // A failure destroys the matrix.
    for (int row = 0; row < n; row++) {
      work.data().put(spare + row * n, symmetric.buffer().data(), symmetric.index(row, 0), n);
    }
    long a = symmetric.address();
    int stride = symmetric.stride();
    long w = values.address();
    long integers = work.address(realWork);
    if (lapack.dsyevd(n, a, stride, w, work.address(), realWork, integers, integerWork) != 0) {
      Loops.add(1, new Matrix(work, spare, n, n, n, false), symmetric, false);
      check("dsyev", lapack.dsyev(n, a, stride, w, work.address(), realWork));
    }
  }

  @Override
  public void orthonormalize(Matrix columns) {
    int m = columns.rows();
    int n = columns.columns();
    int size = PANEL * n;
    reserve(size + n);
    long a = columns.address();
    long scales = work.address(size);
    check("dgeqrf", lapack.dgeqrf(m, n, a, columns.stride(), scales, work.address(), size));
    check("dorgqr", lapack.dorgqr(m, n, a, columns.stride(), scales, work.address(), size));
  }

  /**
   * LAPACK sees the transpose of a row-major matrix, so its two factors trade places. Here too, QR
   * iteration steps in where divide and conquer fails.
   */
  @Override
  public void decompose(Matrix a, Svd svd) {
    int m = a.columns();
    int n = a.rows();
    int rank = Math.min(m, n);
    int size = 5 * rank * rank + PANEL * (m + n);
    reserve(size + 4 * rank + a.size());
    Matrix copy = new Matrix(work, size + 4 * rank, n, m, m, false);
    long s = svd.values().address();
    long u = svd.vt().address();
    long vt = svd.u().address();
    long integers = work.address(size);
    Loops.add(1, a, copy, false);
    if (lapack.dgesdd(m, n, copy.address(), s, u, vt, work.address(), size, integers) != 0) {
      Loops.add(1, a, copy, false);
      check("dgesvd", lapack.dgesvd(m, n, copy.address(), s, u, vt, work.address(), size));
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
