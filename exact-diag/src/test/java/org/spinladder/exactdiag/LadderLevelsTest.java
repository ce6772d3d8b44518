package org.spinladder.exactdiag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.exactdiag.Systems.energies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;

class LadderLevelsTest {
  private static final double TOLERANCE = 1e-10;
  private static final Offset<Double> ASKED = within(TOLERANCE);
  private final ExactDiagonalization exact = ExactDiagonalization.withTolerance(TOLERANCE);

  static Stream<Ladder> tinyLadders() {
    return IntStream.rangeClosed(1, 5)
        .boxed()
        .flatMap(n -> Stream.of(Systems.generic(n, false), Systems.generic(n, true)));
  }

  @ParameterizedTest
  @MethodSource("tinyLadders")
  void everySectorHasTheLevelsOfTheDenseMatrix(Ladder ladder) {
    for (int sz = -ladder.rungs(); sz <= ladder.rungs(); sz++) {
      double[] dense = Dense.of(ladder, sz).levels();
      for (int count : new int[] {1, 2, 12, Integer.MAX_VALUE}) {
        List<Level> levels = exact.levels(ladder, Sector.sz(sz), count);
        assertThat(energies(levels))
            .containsExactly(Arrays.copyOf(dense, Math.min(count, dense.length)), ASKED);
        assertThat(levels).allMatch(Level::converged).allMatch(l -> l.residual() < l.error());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void degenerateLevelsOfDecoupledLegsKeepTheirMultiplicity(double j2) {
    Ladder ladder = Ladder.ring(5, Couplings.of(0, 1, j2));
    assertThat(energies(exact.levels(ladder, Sector.sz(0), 30)))
        .containsExactly(Arrays.copyOf(Dense.of(ladder, 0).levels(), 30), ASKED);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void levelsSplitByOnePartInAHundredMillionAreResolvedWithinOneBlock(long seed) {
    // One triplet hops on isolated singlets: E = -3N/4 + 1 + J1 cos(πm/(N+1)), up to J1².
    Ladder ladder = Ladder.open(5, Couplings.of(1, 1e-8, 0));
    double[] band = new double[5];
    Arrays.setAll(band, m -> -2.75 - 1e-8 * Math.cos(Math.PI * (m + 1) / 6));
    List<Level> levels =
        ExactDiagonalization.withTolerance(1e-6).seed(seed).levels(ladder, Sector.sz(1), 5);
    // Locked levels are converged to 1e-11 whatever the tolerance.
    assertThat(energies(levels)).containsExactly(band, within(1e-11));
    assertThat(exact.seed(seed).solve(ladder, Sector.sz(1)).energy()).isCloseTo(band[0], ASKED);
  }

  @Test
  void oneFlippedSpinHasTheDispersionAndLabelsOfAMagnon() {
    Ladder ring = Ladder.ring(7, Couplings.of(0.9, 1, 0.3));
    List<Level> spectrum = exact.spectrum(ring, Sector.sz(6), 3);
    assertThat(spectrum).hasSize(14);
    for (int i = 0; i < 14; i++) {
      QuantumNumbers labels = spectrum.get(i).quantumNumbers();
      assertThat(labels.momentum()).hasValue(i / 2);
      assertThat(labels.parity()).contains(i % 2 == 0 ? Parity.EVEN : Parity.ODD);
      double k = 2 * Math.PI * labels.momentum().orElseThrow() / 7;
      double magnon = Math.cos(k) + 0.3 * Math.cos(2 * k) - 1.3 - 0.9 * (i % 2);
      assertThat(spectrum.get(i).energy()).isCloseTo(7 * (0.9 + 2.6) / 4 + magnon, ASKED);
    }
  }

  @Test
  void rungSingletsHaveTheLabelsOfTheirProduct() {
    Level level = exact.solve(Ladder.ring(5, Couplings.of(1, 0, 0)), Sector.sz(0)).level();
    assertThat(level.quantumNumbers())
        .hasToString("k = 0, parity odd, reflection even, spin flip odd");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void standingMagnonsOfAnOpenLadderAlternateInReflection(int rungs) {
    // The mode cos(πm(j + 1/2)/N) has the energy cos(πm/N) − 1, less J⊥ if it is odd.
    List<Level> levels =
        exact.levels(Ladder.open(rungs, Couplings.of(9, 1, 0)), Sector.sz(rungs - 1), 99);
    for (int i = 0; i < 2 * rungs; i++) {
      int mode = rungs - 1 - i % rungs;
      QuantumNumbers labels = levels.get(i).quantumNumbers();
      assertThat(labels.parity()).contains(i < rungs ? Parity.ODD : Parity.EVEN);
      assertThat(labels.reflection()).contains(mode % 2 == 0 ? Parity.EVEN : Parity.ODD);
    }
  }

  @Test
  void aRequestForLabelsGetsTheLevelsThatCarryThem() {
    Ladder ring = Systems.generic(4, true);
    List<Level> all = exact.levels(ring, Sector.sz(0), 70);
    for (Level level : all) {
      QuantumNumbers labels = level.quantumNumbers();
      List<Level> same = all.stream().filter(l -> l.quantumNumbers().equals(labels)).toList();
      assertThat(energies(exact.levels(ring, 0, labels, 70)))
          .containsExactly(energies(same), ASKED);
    }
  }

  @Test
  void countedDimensionsAddUpAndEqualTheNumberOfLevels() {
    Ladder ring = Systems.generic(6, true);
    List<Level> all = exact.levels(ring, Sector.sz(3), 1000);
    assertThat(all).hasSize(220);
    for (int k = 0; k < 6; k++) {
      int momentum = k;
      long found =
          all.stream().filter(l -> l.quantumNumbers().momentum().orElseThrow() == momentum).count();
      assertThat(ExactDiagonalization.dimension(ring, Sector.sz(3).withMomentum(k - 6)))
          .isEqualTo(found);
    }
    assertThat(ExactDiagonalization.dimension(Ladder.open(50, ring.couplings()), Sector.sz(0)))
        .hasToString("100891344545564193334812497256"); // 100 choose 50
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-12, 1e40})
  void theScaleOfTheCouplingsDoesNotMatter(double scale) {
    Ladder unit = Systems.generic(4, false);
    Ladder scaled = Ladder.open(4, unit.couplings().times(scale));
    LadderEigenstate state = exact.solve(scaled, Sector.sz(0));
    assertThat(state.energy() / scale).isCloseTo(Dense.of(unit, 0).levels()[0], ASKED);
    assertThat(state.converged()).as("rounding is below the tolerance").isEqualTo(scale < 1);
  }

  @Test
  void theLongestLadderHoldsOneMagnonOfMomentumPi() {
    Ladder ring = Ladder.ring(62, Couplings.of(1, 1, 0));
    for (int sz : new int[] {61, -61}) {
      Level level = exact.solve(ring, Sector.sz(sz)).level();
      assertThat(level.energy()).isCloseTo(62 * 0.75 - 3, ASKED);
      assertThat(level.quantumNumbers().momentum()).hasValue(31);
    }
  }

  @Test
  void threadsChangeNoBitAndProgressRisesToOne() {
    Ladder ring = Ladder.ring(12, Couplings.of(1, 1, 0.6));
    Sector sector = Sector.sz(3).odd().withMomentum(5);
    List<Double> done = new ArrayList<>();
    Level alone = exact.solve(ring, sector).level();
    assertThat(
            exact
                .threads(3)
                .progress((share, status) -> done.add(share))
                .solve(ring, sector)
                .level())
        .isEqualTo(alone);
    assertThat(done).isSorted().startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(20);
  }
}
