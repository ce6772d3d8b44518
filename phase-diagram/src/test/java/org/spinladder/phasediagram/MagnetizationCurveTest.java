package org.spinladder.phasediagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spinladder.phasediagram.Staircases.exact;
import static org.spinladder.phasediagram.Staircases.withError;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Energy;
import org.spinladder.model.RefusedException;

final class MagnetizationCurveTest {
  @Test
  void stepsBeginAtTheDifferencesOfTheEnergies() {
    // A plaquette is a Heisenberg ring of four spins: −2, −1 and 1.
    MagnetizationCurve curve = exact(-2, -1, 1);
    assertThat(curve.steps()).extracting(Step::from).containsExactly(0.0, 1.0, 2.0);
    assertThat(curve.onsetField()).isEqualTo(1);
    assertThat(curve.saturationField()).isEqualTo(2);
    assertThat(curve.jumps()).isEmpty();
    assertThat(curve.converged()).isTrue();
  }

  @Test
  void eachFieldGetsTheSectorThatMinimizesItsEnergy() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] energies =
          IntStream.rangeClosed(0, 12)
              .mapToDouble(m -> 0.1 * m * m + random.nextGaussian())
              .toArray();
      double field = 4 * random.nextDouble();
      int best =
          IntStream.rangeClosed(0, 12)
              .boxed()
              .min(Comparator.comparing(m -> energies[m] - field * m))
              .orElseThrow();
      assertThat(exact(energies).steps())
          .filteredOn(step -> step.from() <= field && field < step.to())
          .extracting(Step::sz)
          .containsExactly(best);
    }
  }

  @Test
  void aSectorAboveTheHullIsJumpedOverAndDoubted() {
    MagnetizationCurve curve = exact(0, 1.5, 2, 4);
    assertThat(curve.jumps()).containsExactly(new Jump(1, 0, 2));
    assertThat(curve.steps().get(1).recheck()).isEqualTo(Recheck.UNCONFIRMED);
    assertThat(curve.converged()).isFalse();
  }

  @Test
  void aFerromagnetSaturatesAtZeroField() {
    assertThat(exact(-3, -3, -3, -3).jumps()).containsExactly(new Jump(0, 0, 3));
    assertThat(exact(0, 0, 0).saturationField()).isZero();
  }

  @Test
  void noiseWithinTheErrorsDoesNotCutAJumpIntoSteps() {
    MagnetizationCurve curve = withError(1e-8, 0, 1 - 1e-8, 2 + 1e-8, 3 - 1e-8, 4);
    assertThat(curve.jumps()).containsExactly(new Jump(1, 0, 4));
    assertThat(curve.converged()).isTrue();
  }

  @Test
  void csvHasARowForEachSector() {
    assertThat(exact(-2, -1, 1).toCsv())
        .isEqualTo(
            """
            sz,magnetization,energy,error,converged,from,to,skipped,recheck,plateau
            0,0.0,-2.0,0.0,true,0.0,1.0,false,unneeded,
            1,0.5,-1.0,0.0,true,1.0,2.0,false,unneeded,
            2,1.0,1.0,0.0,true,2.0,,false,unneeded,
            """);
  }

  @Test
  void refusesEnergiesThatMakeNoCurve() {
    assertThatThrownBy(() -> exact(0, Double.NaN, 1))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("M = 1");
    assertThatThrownBy(
            () -> MagnetizationCurve.of(Staircases.ladder(3), List.of(Energy.of(0, 0, true))))
        .isInstanceOf(RefusedException.class);
  }
}
