package org.spinladder.exactdiag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.exactdiag.Systems.energies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.model.SpinOperator;

class ChainLevelsTest {
  private static final double TOLERANCE = 1e-10;
  private final ExactDiagonalization exact = ExactDiagonalization.withTolerance(TOLERANCE);

  static Stream<SpinChain> chains() {
    return Stream.of(
        new SpinChain(1, List.of(), true),
        new SpinChain(6, List.of(), true),
        Systems.ring(2, 0.4, 0.5),
        Systems.ring(9, 0.5, 1),
        Systems.ring(10, -0.4, 0.5),
        Systems.lopsidedRing(9),
        Systems.lopsidedRing(10),
        Systems.disordered(8));
  }

  @ParameterizedTest(name = "chain {index}")
  @MethodSource("chains")
  void everySectorHasTheLevelsOfTheDenseMatrix(SpinChain chain) {
    for (int ups = 0; ups <= chain.spins(); ups++) {
      double[] dense = new Dense(chain.spins(), ups, chain.terms()).levels();
      assertThat(ExactDiagonalization.dimension(chain, ups)).isEqualTo(dense.length);
      for (int count : new int[] {1, 25, dense.length}) {
        List<Level> levels = exact.levels(chain, ups, QuantumNumbers.ANY, count);
        assertThat(energies(levels))
            .containsExactly(
                Arrays.copyOf(dense, Math.min(count, dense.length)), within(TOLERANCE));
        assertThat(levels).allMatch(Level::converged);
      }
    }
  }

  @Test
  void symmetriesAreFoundInTheTermsAndAUniformFieldHidesNone() {
    List<OperatorString> terms = new ArrayList<>(Systems.ring(10, 0, 1).terms());
    for (int j = 0; j < 10; j++) {
      terms.add(OperatorString.of(0.3, SpinOperator.Z.on(j)));
    }
    // Marshall's sign rule gives the labels of the ground state.
    assertThat(exact.solve(new SpinChain(10, terms, true), 5).level().quantumNumbers())
        .hasToString("k = 5, reflection odd, spin flip odd");
    QuantumNumbers lopsided = exact.solve(Systems.lopsidedRing(10), 5).level().quantumNumbers();
    assertThat(lopsided.reflection()).isEmpty();
    assertThat(lopsided.spinFlip()).isEmpty();
  }

  @Test
  void aLadderWrittenAsAChainHasTheSameLevels() {
    Ladder ladder = Systems.generic(7, true);
    SpinChain chain = new SpinChain(14, Dense.terms(ladder), false);
    assertThat(energies(exact.levels(chain, 7, QuantumNumbers.ANY, 6)))
        .containsExactly(energies(exact.levels(ladder, Sector.sz(0), 6)), within(2 * TOLERANCE));
  }

  @Test
  void theSpectrumHasEveryMomentum() {
    List<Level> spectrum = exact.spectrum(Systems.ring(8, 0, 1), 7, 2);
    double[] magnon = new double[8];
    Arrays.setAll(magnon, k -> 1 + Math.cos(Math.PI * k / 4));
    assertThat(energies(spectrum)).containsExactly(magnon, within(TOLERANCE));
  }
}
