package org.spinladder.solver.internal.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;

final class SmallPolarTest {
  private final Blas blas = new Blas(Library.preferred());

  @AfterEach
  void close() {
    blas.close();
  }

  /** The polar factor of Q P is Q, for an isometry Q and a positive P. */
  @ParameterizedTest(name = "{0} × {1}")
  @CsvSource({"1, 1", "5, 1", "4, 4", "20, 6"})
  @DisplayName("It recovers the isometry from its product with a positive matrix")
  void recovers(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    Matrix isometry = blas.scratch().matrix(columns, rows).transposed();
    Loops.randomize(isometry, random);
    blas.orthonormalize(isometry);
    Matrix root = blas.scratch().matrix(columns + 3, columns);
    Loops.randomize(root, random);
    Matrix polar = blas.scratch().matrix(columns, rows).transposed();
    assertThat(
            SmallPolar.write(blas.product(isometry, blas.product(root.transposed(), root)), polar))
        .isTrue();
    // Rounding, times the condition of P.
    assertThat(polar.toArray()).containsExactly(isometry.toArray(), within(1e-12));
  }

  @Test
  @DisplayName("It leaves a matrix with a null column to LAPACK")
  void deficient() {
    Matrix a = blas.scratch().matrix(2, 2);
    a.load(new double[] {1, 0, 2, 0});
    assertThat(SmallPolar.write(a, blas.scratch().matrix(2, 2))).isFalse();
  }
}
