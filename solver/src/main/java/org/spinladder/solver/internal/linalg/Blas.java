package org.spinladder.solver.internal.linalg;

/**
 * One thread's dense algebra and scratch memory. It checks shapes, since a native library would
 * write out of bounds.
 */
public final class Blas implements Operations, AutoCloseable {
  /** Up to this many multiplications a Java loop is faster than a call into the library. */
  private static final int SMALL_PRODUCT = 128;

  /** The same for the elements of a sum. */
  private static final int TINY = 32;

  private final Backend backend;
  private final Meter meter = new Meter();
  private final SmallEigenproblem smallEigenproblem = new SmallEigenproblem();
  private final Arena scratch;

  public Blas(Library library) {
    this(library.open());
  }

  Blas(Backend backend) {
    this.backend = backend;
    scratch = newArena();
  }

  /** Memory that lasts until its owner resets it. */
  public Arena scratch() {
    return scratch;
  }

  /** More memory, which the caller must close. */
  public Arena newArena() {
    return new Arena(backend, meter);
  }

  public Meter meter() {
    return meter;
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
    require(a.columns() == b.rows() && a.rows() == c.rows() && b.columns() == c.columns());
    long multiplications = (long) c.size() * a.columns();
    meter.countOperations(2 * multiplications);
    if (multiplications <= SMALL_PRODUCT) {
      SmallProduct.multiply(alpha, a, b, c, accumulate);
    } else if (c.columnMajor()) {
      backend.multiply(alpha, b.transposed(), a.transposed(), c.transposed(), accumulate);
    } else {
      backend.multiply(alpha, a, b, c, accumulate);
    }
  }

  /** The product a b, in scratch memory. */
  public Matrix product(Matrix a, Matrix b) {
    Matrix c = scratch.matrix(a.rows(), b.columns());
    multiply(1, a, b, c, false);
    return c;
  }

  @Override
  public void add(double alpha, Matrix a, Matrix c, boolean accumulate) {
    require(a.rows() == c.rows() && a.columns() == c.columns());
    meter.countOperations(accumulate ? 2L * a.size() : 0);
    boolean streams = a.size() > TINY && alike(a, c);
    if (streams && accumulate) {
      backend.accumulate(alpha, a, c);
    } else if (streams && alpha == 1) {
      c.buffer().data().put(c.offset(), a.buffer().data(), a.offset(), a.size());
    } else {
      Loops.add(alpha, a, c, accumulate);
    }
  }

  @Override
  public void clear(Matrix c) {
    Loops.clear(c);
  }

  /** The Euclidean length of a packed matrix. */
  public double norm(Matrix a) {
    return Math.sqrt(dot(a, a));
  }

  /** The sum of the elementwise product of two packed matrices of one layout. */
  public double dot(Matrix a, Matrix b) {
    require(a.size() == b.size() && alike(a, b));
    meter.countOperations(2L * a.size());
    return a.size() <= TINY ? Loops.dot(a, b) : backend.dot(a, b);
  }

  /**
   * Replaces a symmetric row-major matrix by its eigenvectors, one in each row, and writes their
   * eigenvalues in ascending order into the row {@code values}.
   */
  public void diagonalize(Matrix symmetric, Matrix values) {
    int n = symmetric.rows();
    require(n == symmetric.columns() && !symmetric.columnMajor() && values.columns() == n);
    // The reduction, divide and conquer, and the way back: 4/3, 4/3 and 2 times n³.
    meter.countOperations(14L * n * n * n / 3);
    if (n == 1) {
      values.set(0, 0, symmetric.get(0, 0));
      symmetric.set(0, 0, 1);
    } else if (n <= SmallEigenproblem.LARGEST) {
      smallEigenproblem.solve(symmetric, values);
    } else {
      backend.diagonalize(symmetric, values);
    }
  }

  /**
   * Replaces the columns of a tall column-major matrix by orthonormal ones that span at least the
   * same space, also when they are linearly dependent.
   */
  public void orthonormalize(Matrix columns) {
    require(columns.columnMajor() && columns.rows() >= columns.columns());
    long n = columns.columns();
    meter.countOperations(4 * n * n * (3L * columns.rows() - n) / 3);
    backend.orthonormalize(columns);
  }

  /** The thin singular value decomposition of a matrix that is not empty, in scratch memory. */
  public Svd decompose(Matrix a) {
    int rank = Math.min(a.rows(), a.columns());
    Svd svd =
        new Svd(
            scratch.matrix(a.rows(), rank),
            scratch.matrix(1, rank),
            scratch.matrix(rank, a.columns()));
    meter.countOperations((6L * Math.max(a.rows(), a.columns()) + 20L * rank) * rank * rank);
    backend.decompose(a, svd);
    return svd;
  }

  @Override
  public void close() {
    scratch.close();
    backend.close();
  }

  private static boolean alike(Matrix a, Matrix b) {
    return a.packed() && b.packed() && a.columnMajor() == b.columnMajor();
  }

  private static void require(boolean shapesFit) {
    if (!shapesFit) {
      throw new IllegalArgumentException("The shapes of the matrices do not fit");
    }
  }
}
