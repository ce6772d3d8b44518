package org.spinladder.exactdiag.spectroscopy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.exactdiag.spectroscopy.NamedLevel.DIMER;
import static org.spinladder.exactdiag.spectroscopy.NamedLevel.DOUBLET;
import static org.spinladder.exactdiag.spectroscopy.NamedLevel.NEEL;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Systems;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;

class LevelSpectroscopyTest {
  private final ExactDiagonalization exact = ExactDiagonalization.withTolerance(1e-10);

  @Test
  void theHeisenbergChainDimerizesAtEggertsValue() {
    Transition transition =
        new LevelSpectroscopy(exact, DIMER, DOUBLET, 0.1, 0.4)
            .ofChains(List.of(14, 10, 12, 16), (spins, j2) -> Systems.ring(spins, j2, 1));
    // Eggert, Phys. Rev. B (1996): 0.241167(5).
    assertThat(transition.coupling()).isCloseTo(0.241167, within(transition.error() + 5e-6));
    assertThat(transition.error()).isLessThan(5e-4);
    assertThat(transition.converged()).isTrue();
    assertThat(transition.crossings()).map(Crossing::size).containsExactly(10, 12, 14, 16);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10})
  void neelLevelAndDoubletCrossAtTheIsotropicPoint(int spins) {
    Crossing crossing =
        new LevelSpectroscopy(exact, NEEL, DOUBLET, 0.3, 1.4)
            .ofChain(delta -> Systems.ring(spins, 0, delta));
    assertThat(crossing.coupling()).isCloseTo(1, within(crossing.error()));
    assertThat(crossing.error()).isLessThan(1e-7);
  }

  @Test
  void twoMagnonsOfALadderCrossWhereTheirDispersionSays() {
    // cos k + J2 cos 2k is the same at k = π and k = 2π/3 when J2 = 1/3.
    Crossing crossing =
        new LevelSpectroscopy(
                exact,
                NamedLevel.parse("m=5/6, k=pi, parity=even"),
                NamedLevel.parse("m=1, sz=-1, k=2pi/3, n=2"),
                0,
                1)
            .ofLadder(j2 -> Ladder.ring(6, Couplings.of(1, 1, j2)));
    assertThat(crossing.coupling()).isCloseTo(1.0 / 3, within(crossing.error()));
  }

  @Test
  void theErrorOfAnExtrapolationCoversAQuarticTerm() {
    List<Crossing> crossings =
        Stream.of(8, 12, 16)
            .map(n -> new Crossing(n, 2 + 3.0 / n / n + 5 / Math.pow(n, 4), 0, true))
            .toList();
    Transition transition = Transition.extrapolate(crossings);
    assertThat(transition.error())
        .isCloseTo(2 * Math.abs(transition.coupling() - 2), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2/3pi", "2pi/3", "120deg", "-4/3π"})
  void aMomentumCanBeWrittenInSeveralWays(String k) {
    int momentum = NamedLevel.parse("K = " + k).quantumNumbers(9).momentum().orElseThrow();
    assertThat(Math.floorMod(momentum, 9)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''          | does not name a level
          spin=1      | does not name a level
          k=1         | needs its unit
          sz=1,sz=2   | twice
          dimer,k=0   | already fixes
          flip=up     | even or odd
          n=0         | counts from 1
          sz=half     | whole number
          m=0.5       | fraction
          k=pi/3      | does not allow its momentum
          m=1/3       | does not allow its magnetization
          sz=4,n=2    | only 1
          triplet     | degenerate
          sz=3        | keep their order
          """)
  void mistakesAreNamed(String name, String cause) {
    assertThatThrownBy(
            () ->
                new LevelSpectroscopy(exact, NamedLevel.parse(name), DOUBLET, 0.1, 0.4)
                    .ofChain(j2 -> Systems.ring(8, j2, 1)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }
}
