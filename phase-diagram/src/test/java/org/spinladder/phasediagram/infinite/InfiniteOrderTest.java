package org.spinladder.phasediagram.infinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.phasediagram.infinite.ClassicalState.series;
import static org.spinladder.phasediagram.order.OrderVerdict.ABSENT;
import static org.spinladder.phasediagram.order.OrderVerdict.ORDERED;
import static org.spinladder.phasediagram.order.OrderVerdict.UNRESOLVED;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.infinite.ClassicalState.Quality;
import org.spinladder.phasediagram.infinite.ClassicalState.Spins;

final class InfiniteOrderTest {
  private static final double ROUNDING = 1e-12;
  private static final int[] STEPS = {8, 12, 16, 24, 32};
  private static final Quality EXACT = new Quality(0, 0, 0, true, Cat.NONE);

  /** One rung in three has an Sz that is larger by the amplitude. */
  private static InfiniteOrder periodThree(
      IntToDoubleFunction amplitude, IntFunction<Quality> quality, int... steps) {
    IntFunction<Spins> spins =
        m -> {
          double low = (1 - amplitude.applyAsDouble(m)) / 6;
          return Spins.alongZ("1/3", 0.5 - 2 * low, 0.5 - 2 * low, low, low, low, low);
        };
    return InfiniteOrder.of(series(spins, quality, steps));
  }

  private static InfiniteOrder exact(Spins spins) {
    return InfiniteOrder.of(series(m -> spins, m -> EXACT, 1));
  }

  @Test
  void anAmplitudeThatLevelsOffIsOrderedWithinItsErrorBar() {
    InfiniteOrder result = periodThree(m -> 0.6 + 0.3 / m, m -> Quality.gapped(), STEPS);
    Estimate amplitude = result.pattern().amplitude();
    assertThat(result.pattern().name()).isEqualTo("period-3 magnetization");
    assertThat(result.pattern().verdict()).isEqualTo(ORDERED);
    assertThat(amplitude.value()).isCloseTo(0.6, within(amplitude.error()));
    assertThat(amplitude.error()).isLessThan(0.02);
    assertThat(result.luttingerParameter()).isEmpty();
    assertThat(result.resolved()).isTrue();
  }

  /** The pattern locks in at an exponent of 2/9. */
  @ParameterizedTest
  @CsvSource({"1, absent", "0.35, absent", "0.2222, unresolved"})
  void aPowerLawIsNeverOrdered(double k, String verdict) {
    InfiniteOrder result = periodThree(m -> Math.pow(m, -k), m -> Quality.gapless(m, k), STEPS);
    assertThat(result.pattern().verdict()).hasToString(verdict);
    assertThat(result.pattern().amplitude().error()).isCloseTo(Math.pow(32, -k), within(ROUNDING));
    assertThat(result.luttingerParameter().orElseThrow().value()).isCloseTo(k, within(1e-9));
  }

  @Test
  void aSlopeBelowTheBktPointIsNoLuttingerLiquid() {
    InfiniteOrder result = periodThree(m -> Math.pow(m, -0.1), m -> Quality.gapless(m, 0.1), STEPS);
    assertThat(result.pattern().verdict()).isEqualTo(UNRESOLVED);
    assertThat(result.luttingerParameter()).isEmpty();
  }

  @Test
  void aRoughStateThatShowsNoOrderMayHideOne() {
    assertThat(periodThree(m -> 0, m -> new Quality(2, 0.1, 1e-2, true, Cat.NONE), STEPS).orders())
        .allMatch(order -> order.verdict() == UNRESOLVED);
  }

  @Test
  void manyStatesWithASteadyLengthHideOnlyAChirality() {
    assertThat(
            periodThree(m -> 0, m -> new Quality(2, 0.1, 1e-2, true, Cat.NONE), 24, 36, 54)
                .orders())
        .allMatch(
            order -> order.verdict() == (order.name().contains("chiral") ? UNRESOLVED : ABSENT));
  }

  @Test
  void aFallWithoutAGrowingCorrelationLengthDecidesNothing() {
    assertThat(periodThree(m -> 4.0 / m, m -> Quality.gapped(), STEPS).pattern().verdict())
        .isEqualTo(UNRESOLVED);
  }

  @Test
  void tooFewStatesDecideNothing() {
    assertThat(periodThree(m -> 0.6, m -> Quality.gapped(), 8, 16).resolved()).isFalse();
    assertThat(periodThree(m -> 0.6, m -> Quality.gapped(), 8, 10, 12).resolved()).isFalse();
  }

  @Test
  void statesThatHaveNotConvergedDecideNothing() {
    IntFunction<Quality> lastFails = m -> new Quality(2, 0.1, 1e-6, m < 32, Cat.NONE);
    IntFunction<Quality> mostFail = m -> new Quality(2, 0.1, 1e-6, m >= 24, Cat.NONE);
    assertThat(periodThree(m -> 0.6, lastFails, STEPS).orders())
        .allMatch(order -> order.verdict() == UNRESOLVED);
    assertThat(periodThree(m -> 0.6, mostFail, STEPS).orders())
        .allMatch(order -> order.verdict() == UNRESOLVED);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRANSLATION", "PARITY", "OTHER"})
  void aSumOfStatesIsNotTakenForDisorder(Cat cat) {
    Order pattern = periodThree(m -> 0, m -> new Quality(2, 0, 0, true, cat), STEPS).pattern();
    assertThat(pattern.verdict()).isEqualTo(UNRESOLVED);
    assertThat(pattern.reason()).contains("sum of states");
  }

  @Test
  void theAmplitudeDoesNotDependOnTheLengthOfTheCell() {
    InfiniteOrder doubled =
        exact(Spins.alongZ("1/3", .5, .5, .0, .0, .0, .0, .5, .5, .0, .0, .0, .0));
    assertThat(doubled.pattern().amplitude().value()).isCloseTo(1, within(ROUNDING));
    assertThat(doubled.ordered()).containsExactly(doubled.pattern());
  }

  @Test
  void aPatternTakesItsStrongestHarmonic() {
    // Triplets on rungs 0 and 2 of five: |1 + exp(8πi/5)| is the golden ratio.
    Order pattern = exact(Spins.alongZ("2/5", .5, .5, .0, .0, .5, .5, .0, .0, .0, .0)).pattern();
    assertThat(pattern.name()).isEqualTo("period-5 magnetization");
    assertThat(pattern.amplitude().value()).isCloseTo((1 + Math.sqrt(5)) / 2, within(ROUNDING));
  }

  @Test
  void neelOrderBreaksParityAndLeavesTheRungsAlike() {
    InfiniteOrder neel = exact(Spins.alongZ("0", .5, -.5, -.5, .5));
    assertThat(neel.pattern().verdict()).isEqualTo(ABSENT);
    assertThat(neel.ordered()).extracting(Order::name).containsExactly("broken parity of Sz");
    assertThat(neel.ordered().get(0).amplitude().value()).isCloseTo(1, within(ROUNDING));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1 | vector chirality", "-1 | vector chirality, legs opposed"})
  void aSpiralHasTheChiralityOfItsCrossProduct(int sense, String name) {
    Spins spiral = new Spins(Filling.parse("0"), List.of(0.0, 0.0), 0.4, 1.1, sense * 1.1, 0);
    Quality cat = new Quality(2, 0.1, 1e-6, true, Cat.CHIRALITY);
    List<Order> ordered = InfiniteOrder.of(series(m -> spiral, m -> cat, STEPS)).ordered();
    assertThat(ordered).extracting(Order::name).containsExactly(name);
    assertThat(ordered.get(0).amplitude().value())
        .isCloseTo(2 * 0.4 * 0.4 * Math.sin(1.1), within(ROUNDING));
  }
}
