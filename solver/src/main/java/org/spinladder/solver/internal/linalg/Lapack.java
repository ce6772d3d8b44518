package org.spinladder.solver.internal.linalg;

/**
 * The routines of a native OpenBLAS, on the addresses of column-major arrays. The arguments are
 * those of LAPACK, without the options that the solver never varies, and so is the status that
 * comes back. An instance serves one thread.
 */
interface Lapack {
  /** Native memory with undefined contents, on a cache line. */
  Buffer allocate(int size);

  /** c = α a b + β c, for a row-major c. */
  void dgemm(double alpha, Matrix a, Matrix b, double beta, Matrix c);

  void daxpy(int n, double alpha, long x, long y);

  double ddot(int n, long x, long y);

  /** Eigenvectors by divide and conquer, from the lower triangle. */
  int dsyevd(int n, long a, int lda, long w, long work, int lwork, long iwork, int liwork);

  /** The same by QR iteration. */
  int dsyev(int n, long a, int lda, long w, long work, int lwork);

  int dgeqrf(int m, int n, long a, int lda, long tau, long work, int lwork);

  /** All n columns of Q, from as many reflectors. */
  int dorgqr(int m, int n, long a, int lda, long tau, long work, int lwork);

  /** The thin decomposition of a packed matrix into packed factors, by divide and conquer. */
  int dgesdd(int m, int n, long a, long s, long u, long vt, long work, int lwork, long iwork);

  /** The same by QR iteration. */
  int dgesvd(int m, int n, long a, long s, long u, long vt, long work, int lwork);
}
