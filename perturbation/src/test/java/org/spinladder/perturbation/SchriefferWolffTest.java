package org.spinladder.perturbation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SchriefferWolffTest {
  /** Each expected value is the textbook formula with the excitation energy 2 for level 1. */
  @Test
  void firstThreeOrdersAreTheTextbookOnes() {
    assertThat(SchriefferWolff.hamiltonian(3).coefficients())
        .isEqualTo(
            Map.of(
                "00", BigFraction.ONE, // P V P
                "010", new BigFraction(-1, 2), // P V R V P
                "0110", new BigFraction(1, 4), // P V R V R V P
                "0100", new BigFraction(-1, 8), // −½ P V R² V P V P
                "0010", new BigFraction(-1, 8))); // and its conjugate
  }

  @Test
  void everyOrderIsHermitian() {
    PathSum hamiltonian = SchriefferWolff.hamiltonian(EffectiveHamiltonian.MAX_ORDER);
    assertThat(hamiltonian.adjoint()).isEqualTo(hamiltonian);
  }
}
