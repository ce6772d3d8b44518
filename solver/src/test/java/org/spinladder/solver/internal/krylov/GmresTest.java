package org.spinladder.solver.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.linalg.Matrix;

final class GmresTest {
  private final Blas blas = new Blas(Library.preferred());

  @AfterEach
  void close() {
    blas.close();
  }

  /** With the cyclic shift T, Σ (λT)ⁿ takes the first unit vector to λⁱ/(1 − λᴺ). */
  @ParameterizedTest(name = "{0} unknowns")
  @ValueSource(ints = {1, 5, 200})
  @DisplayName("It sums a geometric series, also across restarts")
  void geometricSeries(int size) {
    double ratio = 0.85;
    Matrix source = blas.scratch().zeros(1, size);
    source.set(0, 0, 1);
    Matrix x = blas.scratch().zeros(1, size);
    new Gmres(size, blas.scratch())
        .solve(
            (vector, product) -> {
              for (int i = 0; i < size; i++) {
                product.set(0, i, vector.get(0, i) - ratio * vector.get(0, (i + size - 1) % size));
              }
            },
            source,
            x,
            1e-11,
            blas);
    double[] expected = new double[size];
    Arrays.setAll(expected, i -> Math.pow(ratio, i) / (1 - Math.pow(ratio, size)));
    // The error is at most the residual over the smallest singular value, 1 − λ.
    assertThat(x.toArray()).containsExactly(expected, within(1e-11 / (1 - ratio)));
  }

  @Test
  @DisplayName("On a singular system it ends with the least residual")
  void singular() {
    Matrix source = blas.scratch().matrix(1, 3);
    source.load(new double[] {1, 1, 1});
    Matrix x = blas.scratch().zeros(1, 3);
    new Gmres(3, blas.scratch())
        .solve(
            (vector, product) ->
                product.load(new double[] {0, vector.get(0, 1), 2 * vector.get(0, 2)}),
            source,
            x,
            1e-12,
            blas);
    assertThat(x.get(0, 0)).isFinite();
    assertThat(x.get(0, 1)).isCloseTo(1, within(1e-12)); // rounding
    assertThat(x.get(0, 2)).isCloseTo(0.5, within(1e-12));
  }
}
