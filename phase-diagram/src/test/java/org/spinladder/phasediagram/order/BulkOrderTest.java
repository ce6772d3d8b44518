package org.spinladder.phasediagram.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.phasediagram.gap.Estimate;

final class BulkOrderTest {
  /** Bonds that alternate by {@code bulk}, plus what each end induces at a given distance. */
  private static double[] bonds(int rungs, double bulk, DoubleUnaryOperator fromAnEnd) {
    return IntStream.range(0, rungs - 1)
        .mapToDouble(
            j -> {
              double ends = fromAnEnd.applyAsDouble(j + 1) + fromAnEnd.applyAsDouble(rungs - 1 - j);
              return -0.7 + (j % 2 == 0 ? -0.5 : 0.5) * (bulk + ends);
            })
        .toArray();
  }

  private static BulkOrder columnar(double bulk, DoubleUnaryOperator fromAnEnd) {
    return BulkOrder.ofColumnarDimers(
        Stream.of(72, 24, 48).map(rungs -> bonds(rungs, bulk, fromAnEnd)).toList());
  }

  @Test
  void anAmplitudeIsTheStrongBondLessTheWeakOneOnAnySlope() {
    double[] bonds = bonds(24, 1.5, distance -> 0);
    Arrays.setAll(bonds, j -> bonds[j] + 0.01 * j);
    Estimate amplitude = Profile.of(OrderParameter.COLUMNAR_DIMER, bonds).amplitude();
    assertThat(amplitude.value()).isCloseTo(1.5, within(1e-12));
    assertThat(amplitude.error()).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 10, 25})
  void aPerfectCrystalOfPeriodThreeHasAmplitudeOne(int rungs) {
    double[] crystal = IntStream.range(0, rungs).mapToDouble(j -> j % 3 == 0 ? 0 : 1).toArray();
    assertThat(Profile.of(OrderParameter.PERIOD_THREE, crystal).amplitude().value())
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 6})
  void theLimitOfAnOrderedLadderHoldsTheTrueAmplitude(double correlationLength) {
    BulkOrder order = columnar(0.8, r -> 0.4 * Math.exp(-r / correlationLength));
    assertThat(order.zeroFieldPhase()).isEqualTo("columnar-dimer");
    assertThat(order.amplitude().value()).isCloseTo(0.8, within(order.amplitude().error()));
    assertThat(order.amplitude().error()).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 6, 15})
  void dimersThatOnlyTheEndsHoldAreAbsent(double correlationLength) {
    BulkOrder order = columnar(0, r -> Math.exp(-r / correlationLength));
    assertThat(order.zeroFieldPhase()).isEqualTo("rung-singlet");
    assertThat(order.amplitude().value()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.125, 0.5})
  void theIsingPointAndCriticalLegsAreUnresolved(double exponent) {
    BulkOrder order = columnar(0, r -> 0.5 * Math.pow(r, -exponent));
    assertThat(order.verdict()).isEqualTo(OrderVerdict.UNRESOLVED);
    assertThat(order.exponent().value()).isCloseTo(exponent, within(0.01));
    assertThat(order.reason()).contains("longer ladders");
  }

  @Test
  void aDecayThatIsOnlyStartingIsNoOrder() {
    assertThat(columnar(0, r -> Math.exp(-r / 800)).verdict()).isEqualTo(OrderVerdict.UNRESOLVED);
  }

  @Test
  void aSmallAmplitudeThatIsLevellingOffIsNotAbsent() {
    assertThat(columnar(0.02, r -> Math.exp(-r / 5)).verdict()).isEqualTo(OrderVerdict.UNRESOLVED);
  }

  @Test
  void oddAndShortLaddersAreLeftOut() {
    BulkOrder order =
        BulkOrder.ofColumnarDimers(
            Stream.of(4, 24, 49, 72).map(rungs -> bonds(rungs, 1, r -> 0)).toList());
    assertThat(order.verdict()).isEqualTo(OrderVerdict.UNRESOLVED);
    assertThat(order.reason()).contains("three sizes");
    assertThat(BulkOrder.ofColumnarDimers(List.of()).amplitude().exists()).isFalse();
  }
}
