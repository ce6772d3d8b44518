package org.spinladder.solver.internal.krylov;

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

final class ArnoldiTest {
  private static final int SIZE = 300;

  private final Blas blas = new Blas(Library.preferred());

  @AfterEach
  void close() {
    blas.close();
  }

  /** A damped rotation of the first two elements, beside real eigenvalues from 0 to 0.9. */
  @ParameterizedTest(name = "modulus {0}, phase {1}")
  @CsvSource({"0.95, 0", "0.95, 2.1", "0.9999, 3.141592653589793"})
  @DisplayName("It finds the dominant eigenvalue, be it positive, complex or negative")
  void dominant(double modulus, double phase) {
    double cos = modulus * Math.cos(phase);
    double sin = modulus * Math.sin(phase);
    Matrix start = blas.scratch().matrix(1, SIZE);
    Loops.randomize(start, new SplittableRandom(1));
    Arnoldi.Eigenvalue found =
        Arnoldi.dominant(
            (x, product) -> {
              product.set(0, 0, cos * x.get(0, 0) - sin * x.get(0, 1));
              product.set(0, 1, sin * x.get(0, 0) + cos * x.get(0, 1));
              for (int i = 2; i < SIZE; i++) {
                product.set(0, i, 0.9 * i / SIZE * x.get(0, i));
              }
            },
            start,
            blas);
    // It stops when the modulus has settled to this share of its distance from one.
    double settled = 1e-4 * (1 - modulus);
    assertThat(found.modulus()).isCloseTo(modulus, within(settled));
    assertThat(found.phase()).isCloseTo(phase, within(settled));
  }

  @Test
  @DisplayName("A start of zero gives zero, and an eigenvector its own eigenvalue")
  void exhausted() {
    LinearOperator half = (x, product) -> blas.add(0.5, x, product, false);
    Matrix start = blas.scratch().zeros(1, SIZE);
    assertThat(Arnoldi.dominant(half, start, blas)).isEqualTo(new Arnoldi.Eigenvalue(0, 0));
    start.set(0, 7, 2);
    assertThat(Arnoldi.dominant(half, start, blas)).isEqualTo(new Arnoldi.Eigenvalue(0.5, 0));
  }
}
