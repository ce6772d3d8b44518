package org.spinladder.phasediagram.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Parity;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauVerdict;

final class ParityGapTest {
  private static ParityGap gap(IntToDoubleFunction oddAboveEven, double error, Integer... rungs) {
    GapPlan plan = new GapPlan(Couplings.of(1, 1, 0.6), false, new Fraction(1, 3), List.of(rungs));
    EnergyEngine engine =
        (ladder, sector) -> {
          assertThat(3 * sector.sz()).isEqualTo(ladder.rungs());
          boolean odd = sector.parity().orElseThrow() == Parity.ODD;
          double above = odd ? oddAboveEven.applyAsDouble(ladder.rungs()) : 0;
          return Energy.of(above - ladder.rungs(), error, error < 1e-3);
        };
    return ParityGap.solve(plan, engine, 2);
  }

  @Test
  void theErrorBarHoldsTheLimitOfPowersAndExponentials() {
    List<IntToDoubleFunction> approaches =
        List.of(n -> 1.0 / n, n -> 9.0 / n / n, n -> -0.5 / n, n -> Math.exp(-n / 5.0));
    for (IntToDoubleFunction approach : approaches) {
      ParityGap gap = gap(n -> 0.2 + approach.applyAsDouble(n), 1e-6, 12, 24, 36);
      assertThat(gap.limit().value()).isCloseTo(0.2, within(gap.limit().error()));
      assertThat(gap.verdict()).isEqualTo(PlateauVerdict.OPEN);
    }
  }

  @Test
  void aTunnellingSplittingOfEitherSignIsClosed() {
    ParityGap gap = gap(n -> -Math.exp(-n / 4.0), 1e-6, 24, 36, 48);
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.CLOSED);
    assertThat(gap.sizes()).extracting(ParityGap.Size::lower).containsOnly(Parity.ODD);
  }

  @Test
  void aGapThatClosesSlowlyIsNotOpen() {
    assertThat(gap(n -> 3.0 / n, 1e-6, 12, 24, 36).reason()).contains("longer ladders");
  }

  @Test
  void oneLengthThatIsNotDegenerateOpensNoGap() {
    assertThat(gap(n -> n == 72 ? 3.0 / n : 0, 1e-6, 6, 9, 72).verdict())
        .isEqualTo(PlateauVerdict.UNRESOLVED);
  }

  @Test
  void energiesThatHaveNotConvergedGiveNoVerdictHoweverWideTheGap() {
    ParityGap wide = gap(n -> 10, 1e-3, 12, 24, 36);
    assertThat(wide.verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
    assertThat(wide.reason()).contains("not converged");
  }

  @Test
  void roughEnergiesAndTooFewSizesSettleNothing() {
    ParityGap rough = gap(n -> 0.05, 1e-2, 12, 24, 36);
    assertThat(rough.converged()).isFalse();
    assertThat(rough.reason()).contains("more accurate");
    assertThat(gap(n -> 1, 1e-6, 12, 24).verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
  }
}
