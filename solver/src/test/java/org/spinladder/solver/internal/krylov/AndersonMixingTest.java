package org.spinladder.solver.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.linalg.Matrix;

/** The map is x → 1 + λ (x − 1) for each element, with a slow mode of λ = 0.99. */
final class AndersonMixingTest {
  private static final double[] RATES = {0.99, 0.5, -0.7};

  private final Blas blas = new Blas(Library.preferred());
  private final AndersonMixing mixing = new AndersonMixing(RATES.length, blas.scratch());
  private final Matrix x = blas.scratch().zeros(1, RATES.length);
  private final Matrix image = blas.scratch().matrix(1, RATES.length);

  @AfterEach
  void close() {
    blas.close();
  }

  @Test
  @DisplayName("It reaches the fixed point in 20 steps, where plain iteration needs 2000")
  void slowMode() {
    for (int step = 0; step < 20; step++) {
      step();
    }
    assertThat(x.toArray()).containsExactly(new double[] {1, 1, 1}, within(Math.pow(0.99, 2000)));
  }

  @Test
  @DisplayName("A retreat goes back to the plain image, and the next step is plain too")
  void retreat() {
    step();
    step();
    assertThat(mixing.extrapolated()).isTrue();
    assertThat(x.toArray()).isNotEqualTo(image.toArray());
    mixing.retreat(x, blas);
    assertThat(x.toArray()).isEqualTo(image.toArray());
    step();
    assertThat(mixing.extrapolated()).isFalse();
    assertThat(x.toArray()).isEqualTo(image.toArray());
  }

  private void step() {
    for (int i = 0; i < RATES.length; i++) {
      image.set(0, i, 1 + RATES[i] * (x.get(0, i) - 1));
    }
    mixing.step(x, image, blas);
  }
}
