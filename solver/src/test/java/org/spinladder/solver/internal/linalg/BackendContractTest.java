package org.spinladder.solver.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every dense library must do. Elements are of order one, so 1e-12 is rounding. */
@ParameterizedClass
@EnumSource(TestedBackend.class)
final class BackendContractTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Blas blas;

  BackendContractTest(TestedBackend backend) {
    blas = new Blas(backend.open());
  }

  @AfterEach
  void close() {
    blas.close();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 3, 4", "5, 4, 3", "1, 7, 9", "0, 3, 2", "17, 9, 23", "5, 0, 6"})
  void multipliesViewsOfEveryLayout(int rows, int inner, int columns) {
    for (int layout = 0; layout < 16; layout++) {
      Matrix a = view(rows, inner, (layout & 1) != 0);
      Matrix b = view(inner, columns, (layout & 2) != 0);
      Matrix c = view(rows, columns, (layout & 4) != 0);
      boolean accumulate = (layout & 8) != 0;
      Matrix expected = blas.scratch().zeros(rows, columns);
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          double sum = accumulate ? c.get(i, j) : 0;
          for (int k = 0; k < inner; k++) {
            sum -= 1.5 * a.get(i, k) * b.get(k, j);
          }
          expected.set(i, j, sum);
          c.set(i, j, accumulate ? c.get(i, j) : Double.NaN);
        }
      }
      blas.multiply(-1.5, a, b, c, accumulate);
      assertClose(c, expected);
    }
  }

  @Test
  void addsAndTakesScalarProducts() {
    Matrix a = blas.scratch().matrix(1, 100);
    a.load(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
    Matrix c = blas.scratch().matrix(1, 100);
    blas.add(1, a, c, false);
    blas.add(2, a, c, true);
    assertThat(blas.dot(a, c)).isEqualTo(3.0 * 100 * 101 * 201 / 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, SmallEigenproblem.LARGEST, 40})
  void diagonalizesTheHoppingMatrix(int n) {
    Matrix hopping = blas.scratch().zeros(n, n);
    for (int i = 1; i < n; i++) {
      hopping.set(i, i - 1, -1);
      hopping.set(i - 1, i, -1);
    }
    Matrix vectors = blas.product(hopping, identity(n));
    Matrix values = blas.scratch().matrix(1, n);
    blas.diagonalize(vectors, values);
    Matrix band = blas.scratch().zeros(n, n);
    for (int k = 0; k < n; k++) {
      band.set(k, k, -2 * Math.cos(Math.PI * (k + 1) / (n + 1)));
      assertThat(values.get(0, k)).isCloseTo(band.get(k, k), within(1e-12));
    }
    assertClose(blas.product(blas.product(vectors, hopping), vectors.transposed()), band);
  }

  /** Density matrices have levels that fall steeply, repeat and vanish, at any scale. */
  @ParameterizedTest
  @CsvSource({"1, 1", "0.01, 1", "0, 1", "0.5, 1e-200", "0.5, 1e200", "1, 0"})
  void recoversAGivenSpectrum(double ratio, double scale) {
    for (int n : new int[] {2, 5, 12, SmallEigenproblem.LARGEST, 40}) {
      Matrix basis = view(n, n, true);
      blas.orthonormalize(basis);
      Matrix levels = blas.scratch().zeros(n, n);
      for (int i = 0; i < n; i++) {
        levels.set(i, i, scale == 0 ? 0 : Math.pow(ratio, (n - 1 - i) >> 1));
      }
      Matrix matrix = blas.product(blas.product(basis, levels), basis.transposed());
      Matrix vectors = blas.scratch().matrix(n, n);
      blas.add(scale, matrix, vectors, false);
      Matrix values = blas.scratch().matrix(1, n);
      blas.diagonalize(vectors, values);
      for (int i = 0; i < n; i++) {
        assertThat(values.get(0, i)).isCloseTo(scale * levels.get(i, i), within(scale * 1e-14));
      }
      assertClose(blas.product(vectors, vectors.transposed()), identity(n));
      assertClose(blas.product(blas.product(vectors, matrix), vectors.transposed()), levels);
    }
  }

  @Test
  void orthonormalizesDependentColumns() {
    Matrix original = blas.product(view(30, 3, false), view(3, 7, false));
    Matrix columns = blas.scratch().matrix(7, 30).transposed();
    blas.add(1, original, columns, false);
    blas.orthonormalize(columns);
    assertClose(blas.product(columns.transposed(), columns), identity(7));
    assertClose(blas.product(columns, blas.product(columns.transposed(), original)), original);
  }

  /** The singular values fall by a ratio, in pairs; with a ratio of zero the rank is deficient. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "1, 9, 1",
    "9, 1, 1",
    "7, 7, 1",
    "40, 13, 0.01",
    "13, 40, 0.5",
    "60, 60, 0"
  })
  void recoversGivenSingularValues(int rows, int columns, double ratio) {
    int rank = Math.min(rows, columns);
    Matrix left = view(rows, rank, true);
    Matrix right = view(columns, rank, true);
    blas.orthonormalize(left);
    blas.orthonormalize(right);
    Matrix values = blas.scratch().zeros(rank, rank);
    for (int i = 0; i < rank; i++) {
      values.set(i, i, Math.pow(ratio, i >> 1));
    }
    Matrix original = blas.product(blas.product(left, values), right.transposed());
    for (boolean columnMajor : new boolean[] {false, true}) {
      Matrix matrix = view(rows, columns, columnMajor);
      blas.add(1, original, matrix, false);
      Svd svd = blas.decompose(matrix);
      for (int i = 0; i < rank; i++) {
        assertThat(svd.values().get(0, i)).isCloseTo(values.get(i, i), within(1e-13));
      }
      assertClose(matrix, original);
      assertClose(blas.product(svd.u().transposed(), svd.u()), identity(rank));
      assertClose(blas.product(svd.vt(), svd.vt().transposed()), identity(rank));
      assertClose(blas.product(blas.product(svd.u(), values), svd.vt()), original);
    }
  }

  @Test
  void decomposesZeroIntoOrthonormalFactors() {
    Svd svd = blas.decompose(blas.scratch().zeros(6, 4));
    assertClose(svd.values(), blas.scratch().zeros(1, 4));
    assertClose(blas.product(svd.u().transposed(), svd.u()), identity(4));
    assertClose(blas.product(svd.vt(), svd.vt().transposed()), identity(4));
  }

  @Test
  void refusesShapesThatDoNotFit() {
    Matrix a = view(9, 8, false);
    assertThatThrownBy(() -> blas.product(a, a)).isInstanceOf(IllegalArgumentException.class);
  }

  /** A random matrix that lies within a larger one. */
  private Matrix view(int rows, int columns, boolean columnMajor) {
    int side = Math.max(rows, columns) + 3;
    Matrix whole = blas.scratch().matrix(side, side);
    Loops.randomize(whole, random);
    return (columnMajor ? whole.transposed() : whole).rows(1, rows).columns(2, columns);
  }

  private Matrix identity(int n) {
    Matrix identity = blas.scratch().zeros(n, n);
    IntStream.range(0, n).forEach(i -> identity.set(i, i, 1));
    return identity;
  }

  private static void assertClose(Matrix actual, Matrix expected) {
    for (int i = 0; i < expected.rows(); i++) {
      for (int j = 0; j < expected.columns(); j++) {
        assertThat(actual.get(i, j)).isCloseTo(expected.get(i, j), within(1e-12));
      }
    }
  }
}
