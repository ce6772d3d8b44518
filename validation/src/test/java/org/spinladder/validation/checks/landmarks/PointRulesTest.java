package org.spinladder.validation.checks.landmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.reports.Verdict.CONFIRMED;
import static org.spinladder.reports.Verdict.CORRECTED;
import static org.spinladder.reports.Verdict.NOT_REPRODUCED;
import static org.spinladder.reports.Verdict.UNRESOLVED;
import static org.spinladder.validation.checks.landmarks.Landmark.HALF;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Energy;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.Order;
import org.spinladder.phasediagram.order.OrderVerdict;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.CutFigure.At;

/** The rules of the landmarks that are judged at single points, on made-up evidence. */
final class PointRulesTest {
  private static final Width WIDE = new Width(new Estimate(0.5, 0.01), OPEN, false);
  private static final Width GAPLESS = new Width(new Estimate(0, 0.1), CLOSED, false);
  private static final Width JUMP = new Width(new Estimate(0, 0.1), CLOSED, true);
  private static final Width UNCONVERGED =
      new Width(new Estimate(0.5, 0.01), PlateauVerdict.UNRESOLVED, false);

  private record Level(double energy, double error, boolean converged) implements Energy {}

  @Test
  void threePlateauxTakeAVerdictAtEachFraction() {
    assertThat(plateaux(WIDE, WIDE)).isEqualTo(CONFIRMED);
    assertThat(plateaux(WIDE, GAPLESS)).isEqualTo(CORRECTED);
    assertThat(plateaux(GAPLESS, GAPLESS)).isEqualTo(NOT_REPRODUCED);
    assertThat(plateaux(WIDE, UNCONVERGED)).isEqualTo(UNRESOLVED);
  }

  @Test
  void anOnsetMayDifferFromTheChainsByTheNextOrder() {
    assertThat(onset(0.087, 1e-4, true)).isEqualTo(CONFIRMED);
    assertThat(onset(0.1, 1e-4, true)).isEqualTo(NOT_REPRODUCED);
    assertThat(onset(0.087, 0.01, true)).isEqualTo(UNRESOLVED);
    assertThat(onset(0.087, 1e-4, false)).isEqualTo(UNRESOLVED);
  }

  @Test
  void aStateIsSkippedInAJumpOrByBoundPairs() {
    FlipGaps bound = new FlipGaps(new Estimate(0.4, 0.01), new Estimate(0.03, 0.02));
    FlipGaps free = new FlipGaps(new Estimate(0.002, 0.001), new Estimate(0.1, 0.05));
    assertThat(skipping(GAPLESS, bound)).isEqualTo(CONFIRMED);
    assertThat(skipping(JUMP, free)).isEqualTo(CONFIRMED);
    assertThat(skipping(GAPLESS, free)).isEqualTo(NOT_REPRODUCED);
    assertThat(skipping(WIDE, bound)).as("pairs on a plateau skip nothing").isEqualTo(UNRESOLVED);
    assertThat(skipping(UNCONVERGED, free)).isEqualTo(UNRESOLVED);
    assertThat(skipping(GAPLESS, new FlipGaps(Numbers.NONE, Numbers.NONE))).isEqualTo(UNRESOLVED);
  }

  @Test
  void aBindingThatThePaperCouldHaveSeenIsNotRuledOut() {
    FlipGaps rough = new FlipGaps(new Estimate(0.013, 0.029), new Estimate(0.1, 0.05));
    assertThat(skipping(GAPLESS, rough)).isEqualTo(UNRESOLVED);
  }

  @Test
  void theParityGapClosesWhereParityBreaks() {
    assertThat(parity(OrderVerdict.ABSENT, OrderVerdict.ORDERED)).isEqualTo(CONFIRMED);
    assertThat(parity(OrderVerdict.ABSENT, OrderVerdict.ABSENT)).isEqualTo(CORRECTED);
    assertThat(parity(OrderVerdict.ORDERED, OrderVerdict.ORDERED)).isEqualTo(NOT_REPRODUCED);
    assertThat(parity(OrderVerdict.UNRESOLVED, OrderVerdict.ORDERED)).isEqualTo(UNRESOLVED);
    assertThat(parity(OrderVerdict.ABSENT, OrderVerdict.UNRESOLVED)).isEqualTo(UNRESOLVED);
  }

  @Test
  void widthsCoincideOnlyIfADifferenceIsSeenToVanish() {
    assertThat(inversion(0, new Estimate(0.001, 1e-3))).isEqualTo(CONFIRMED);
    assertThat(inversion(0.02, new Estimate(0.021, 1e-3))).isEqualTo(NOT_REPRODUCED);
    assertThat(inversion(0, new Estimate(0.001, 0.05))).isEqualTo(UNRESOLVED);
    assertThat(inversion(0, WIDE.minus(UNCONVERGED))).isEqualTo(UNRESOLVED);
  }

  @Test
  void theTwoPhasesNeedTheirGapsAndTheirOrders() {
    assertThat(phases(OrderVerdict.ABSENT, WIDE, OrderVerdict.ORDERED)).isEqualTo(CONFIRMED);
    assertThat(phases(OrderVerdict.ORDERED, WIDE, OrderVerdict.ORDERED)).isEqualTo(CORRECTED);
    assertThat(phases(OrderVerdict.ABSENT, WIDE, OrderVerdict.ABSENT)).isEqualTo(CORRECTED);
    assertThat(phases(OrderVerdict.UNRESOLVED, WIDE, OrderVerdict.ORDERED)).isEqualTo(UNRESOLVED);
    assertThat(phases(OrderVerdict.ABSENT, UNCONVERGED, OrderVerdict.ORDERED))
        .isEqualTo(UNRESOLVED);
  }

  @Test
  void onlyThePapersStatesCanRefuteItsTruncationError() {
    assertThat(truncation(400, 2e-6)).isEqualTo(CONFIRMED);
    assertThat(truncation(400, 2e-5)).isEqualTo(UNRESOLVED);
    assertThat(truncation(1000, 2e-5)).isEqualTo(NOT_REPRODUCED);
  }

  @Test
  void thePapersFormulaGivesNoLimitFromAnUnconvergedEnergy() {
    Level flank = new Level(-1, 1e-3, true);
    Estimate gap = SecondDifferences.difference(flank, new Level(-1.25, 1e-3, true), flank);
    assertThat(gap).isEqualTo(new Estimate(0.5, 4e-3));
    Estimate capped = SecondDifferences.difference(flank, new Level(-1.25, 1e-3, false), flank);
    assertThat(formula(gap, gap).limit().value()).isBetween(0.5 - 1e-12, 0.5 + 1e-12);
    assertThat(formula(gap, capped).limit().exists()).isFalse();
  }

  private static Verdict plateaux(Width third, Width half) {
    return new ThreePlateaux(new TreeMap<>(Map.of(THIRD, third, HALF, half))).verdict();
  }

  private static Verdict onset(double beta, double error, boolean converged) {
    return new HalfPlateauOnset(
            new Onset(new Estimate(beta, error), List.of(), converged),
            new Onset(new Estimate(0.0858, 1e-4), List.of(), true),
            List.of())
        .verdict();
  }

  private static Verdict skipping(Width width, FlipGaps flips) {
    SecondDifferences negative = formula(new Estimate(-1, 0), new Estimate(-1, 0));
    return new NegativeGap(List.of(new NegativeGap.Probe(0.4, width, flips)), negative, negative)
        .verdict();
  }

  private static Verdict parity(OrderVerdict atTheText, OrderVerdict atTheCaption) {
    Function<OrderVerdict, Orders> broken = verdict -> orders("broken parity of Sz", verdict);
    Map<Double, Orders> line =
        Map.of(
            0.325, broken.apply(atTheText),
            0.35, broken.apply(atTheCaption),
            0.45, broken.apply(OrderVerdict.ORDERED));
    return new ParityBreaking(new TreeMap<>(line), List.of()).verdict();
  }

  /** The difference is α/π above an offset, but for the last point. */
  private static Verdict inversion(double offset, Estimate last) {
    List<At<Estimate>> cut =
        List.of(
            new At<>(0.025, new Estimate(offset + 0.025, 1e-3)),
            new At<>(0.005, new Estimate(offset + 0.005, 1e-3)),
            new At<>(0.001, last));
    return new Inversion(new TreeMap<>(Map.of(0.19, cut)), Numbers.NONE).verdict();
  }

  private static Verdict phases(OrderVerdict strong, Width weakGap, OrderVerdict weak) {
    Point point = new Point(0.25, 0.15);
    return new ZeroFieldPhases(
            new ZeroFieldPhases.Phase(point, WIDE, orders("columnar dimers", strong)),
            new ZeroFieldPhases.Phase(point, weakGap, orders("columnar dimers", weak)),
            List.of())
        .verdict();
  }

  private static Verdict truncation(int states, double discarded) {
    return new Truncation(List.of(new Truncation.Level(states, Numbers.NONE, discarded, 0)))
        .verdict();
  }

  private static SecondDifferences formula(Estimate shorter, Estimate longer) {
    return new SecondDifferences(
        List.of(
            new SecondDifferences.Size(24, shorter, 0), new SecondDifferences.Size(48, longer, 0)));
  }

  private static Orders orders(String name, OrderVerdict verdict) {
    return new Orders(List.of(new Order(name, verdict, Numbers.NONE, "", List.of())));
  }
}
