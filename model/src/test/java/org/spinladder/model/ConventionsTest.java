package org.spinladder.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConventionsTest {
  private static final Couplings FRUSTRATED = Couplings.of(1, 1, 0.6);

  @ParameterizedTest
  @ValueSource(strings = {"0.25pi", "45deg", "0.7853981633974483rad", " .25 PI ", "45°", "25e-2π"})
  void anAngleIsReadInAnyUnit(String text) {
    assertThat(Angle.parse(text).overPi()).isCloseTo(0.25, within(1e-16));
  }

  @Test
  void onlyZeroGoesWithoutAUnit() {
    assertThat(Angle.parse("-0")).isEqualTo(Angle.ofPi(0));
    assertRefused(() -> Angle.parse("0.025"), "0.025pi");
    assertRefused(() -> Angle.parse("0,025pi"), "not an angle");
    assertRefused(() -> Angle.parse("1e999pi"), "finite");
  }

  @Test
  void aRightAngleDecouplesTheLegsExactly() {
    assertThat(Couplings.ofAngles(Angle.parse("90deg"), Angle.ofPi(0)))
        .isEqualTo(Couplings.of(0, 1, 0));
  }

  @Test
  void anglesGiveTheRatiosOfTheCouplings() {
    Couplings couplings = Couplings.ofAngles(Angle.parse("60deg"), Angle.parse("30deg"));
    assertThat(new double[] {couplings.jperp(), couplings.j1(), couplings.j2()})
        .containsExactly(new double[] {0.5, 0.75, Math.sqrt(3) / 4}, within(1e-15));
  }

  @Test
  void scalingLeavesTheAnisotropyAlone() {
    assertThat(new Couplings(1, 2, 3, 4, 5).times(2)).isEqualTo(new Couplings(2, 4, 6, 8, 5));
  }

  @Test
  void impossibleLaddersAreRefused() {
    assertRefused(() -> Couplings.of(1, Double.NaN, 0), "j1");
    assertRefused(() -> FRUSTRATED.withDelta(Double.POSITIVE_INFINITY), "delta");
    assertRefused(() -> Ladder.open(0, FRUSTRATED), "not 0");
    assertRefused(() -> Ladder.open(Ladder.MAX_RUNGS + 1, FRUSTRATED), "10000");
    assertRefused(() -> Ladder.ring(2, FRUSTRATED), "j2 bond");
    assertRefused(() -> Ladder.ring(1, Couplings.of(1, 1, 0)), "j1 bond");
    assertThat(Ladder.ring(2, Couplings.of(1, 1, 0)).periodic()).isTrue();
  }

  @Test
  void aSectorKnowsItsParities() {
    Ladder ladder = Ladder.open(6, FRUSTRATED);
    assertThat(Sector.sz(5).paritiesOn(ladder)).containsExactly(Parity.EVEN, Parity.ODD);
    assertThat(Sector.sz(5).odd().paritiesOn(ladder)).containsExactly(Parity.ODD);
    assertThat(Sector.sz(-6).paritiesOn(ladder)).containsExactly(Parity.EVEN);
    assertRefused(() -> Sector.sz(6).odd().paritiesOn(ladder), "even parity");
    assertRefused(() -> Sector.sz(7).paritiesOn(ladder), "saturation");
    assertRefused(() -> Sector.sz(Integer.MIN_VALUE).paritiesOn(ladder), "saturation");
    assertRefused(() -> Sector.sz(0).withMomentum(1).paritiesOn(ladder), "periodic");
  }

  @Test
  void aChainHoldsOnlyTermsThatFitAndConserveSz() {
    List<OperatorString> bond = OperatorString.exchange(1, 1, 0, 2);
    List<OperatorString> raising = List.of(OperatorString.of(1, SpinOperator.PLUS.on(0)));
    assertRefused(() -> new SpinChain(2, bond, false), "spin 2");
    assertRefused(() -> new SpinChain(2, raising, false), "conserve");
    assertRefused(() -> new SpinChain(3, bond, false).requireUpSpins(4), "empty");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(RefusedException.class).hasMessageContaining(cause);
  }
}
