package org.spinladder.phasediagram.spectroscopy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;

final class OnsetTest {
  private static Onset.Ring ring(int rungs, double at) {
    return new Onset.Ring(rungs, new Estimate(at, 0.001));
  }

  @Test
  void theErrorIsTheLastStepOrTwiceTheChangeOfTheLine() {
    Estimate two = Onset.extrapolate(List.of(ring(12, 1.4), ring(24, 1.1)), true).limit();
    assertThat(two.value()).isCloseTo(1, within(1e-12));
    assertThat(two.error()).isCloseTo(0.1 + 0.001, within(1e-12));
    // The line through the first two ends at 1.2.
    Estimate three =
        Onset.extrapolate(List.of(ring(6, 2), ring(12, 1.4), ring(24, 1.1)), true).limit();
    assertThat(three.error()).isCloseTo(2 * 0.2 + 0.001, within(1e-12));
  }

  @Test
  void theFourLevelsLieWhereMarshallsRulePutsThem() {
    Map<Sector, Double> energies =
        Map.of(
            Sector.sz(5).odd().withMomentum(5), -3.0,
            Sector.sz(5).odd().withMomentum(0), 3.0,
            Sector.sz(6).even().withMomentum(0), 0.0,
            Sector.sz(4).even().withMomentum(0), -2.0);
    EnergyEngine engine = (ring, sector) -> Energy.of(energies.get(sector), 0.01, sector.sz() != 4);
    RingLevels levels = RingLevels.of(engine, Ladder.ring(10, Couplings.of(1, 1, 0)), 5);
    assertThat(levels.ratio()).isEqualTo(6.0 / 2);
    assertThat(levels.ratioError()).isCloseTo(3 * 0.04 / 2, within(1e-12));
    assertThat(levels.converged()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/3", "1/2", "2/3"})
  void cheapRingsSuitTheirFractionAndAChainGetsLongerOnes(String name) {
    Fraction fraction = Fraction.parse(name);
    EnergyEngine unused = (ring, sector) -> Energy.of(0, 0, true);
    OnsetSearch ladder = new OnsetSearch(unused, fraction, OnsetSearch.cheapRings(fraction, false));
    OnsetSearch chain = new OnsetSearch(unused, fraction, OnsetSearch.cheapRings(fraction, true));
    assertThat(ladder.rungs()).endsWith(12);
    assertThat(chain.rungs()).startsWith(12);
    assertThatThrownBy(() -> ladder.along(x -> Couplings.of(1, 1, x), 1, 1))
        .hasMessageContaining("two different finite ends");
  }
}
