package org.spinladder.validation.checks.landmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.validation.Tier;

/** Each rule must be able to end in every verdict, whatever the ladder happens to do. */
class VerdictRulesTest {
  @ParameterizedTest
  @CsvSource({
    "OPEN OPEN CLOSED CLOSED CLOSED, CONFIRMED",
    "OPEN OPEN UNRESOLVED CLOSED UNRESOLVED, CONFIRMED",
    "OPEN OPEN UNRESOLVED UNRESOLVED CLOSED, UNRESOLVED",
    "OPEN UNRESOLVED CLOSED CLOSED CLOSED, UNRESOLVED",
    "OPEN CLOSED CLOSED CLOSED CLOSED, CORRECTED",
    "OPEN OPEN CLOSED OPEN UNRESOLVED, CORRECTED",
    "OPEN OPEN OPEN OPEN OPEN, NOT_REPRODUCED",
    "CLOSED CLOSED CLOSED CLOSED CLOSED, NOT_REPRODUCED",
    "UNRESOLVED UNRESOLVED UNRESOLVED UNRESOLVED UNRESOLVED, UNRESOLVED",
    "UNRESOLVED CLOSED CLOSED CLOSED CLOSED, NOT_REPRODUCED"
  })
  void anEndBetweenTheSecondAndTheFourthPoint(String found, Verdict expected) {
    List<Double> alphas = List.of(0.2, 0.3, 0.35, 0.4, 0.5);
    SortedMap<Double, PlateauVerdict> verdicts = new TreeMap<>();
    String[] words = found.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      verdicts.put(alphas.get(i), PlateauVerdict.valueOf(words[i]));
    }
    assertThat(Ending.of(verdicts).within(0.3, 0.4)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"CLOSED, OPEN, OPEN", "CLOSED, UNRESOLVED, UNRESOLVED", "CLOSED, CLOSED, CLOSED"})
  void aPlateauHasEndedOnlyIfItIsClosedAtEveryBeta(
      PlateauVerdict a, PlateauVerdict b, PlateauVerdict expected) {
    assertThat(List.of(Ending.either(a, b), Ending.either(b, a))).containsOnly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "CONFIRMED, CONFIRMED, CONFIRMED",
    "CONFIRMED, NOT_REPRODUCED, CORRECTED",
    "CONFIRMED, UNRESOLVED, UNRESOLVED",
    "NOT_REPRODUCED, NOT_REPRODUCED, NOT_REPRODUCED"
  })
  void aClaimOfTwoParts(Verdict a, Verdict b, Verdict expected) {
    assertThat(List.of(Finding.both(a, b), Finding.both(b, a))).containsOnly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-5, 5, CONFIRMED",
    "-9, -3, CORRECTED",
    "5, -5, NOT_REPRODUCED",
    "-5, 1, UNRESOLVED"
  })
  void theShiftsOfTheUpperBoundaries(double third, double twoThirds, Verdict expected) {
    assertThat(BoundaryShiftCheck.verdict(new Estimate(third, 1), new Estimate(twoThirds, 1)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"400, 9e-6, CONFIRMED", "400, 2e-5, UNRESOLVED", "1000, 2e-5, NOT_REPRODUCED"})
  void theTruncationError(int states, double discarded, Verdict expected) {
    TruncationRamp.Level level =
        new TruncationRamp.Level(states, states, -37, 1e-3, discarded, 1, 1);
    assertThat(TruncationCheck.finding(level).verdict()).isEqualTo(expected);
  }

  @Test
  void onlyAnUnresolvedFindingSaysWhatItWouldTake() {
    assertThat(new Finding(Verdict.UNRESOLVED, "Wide.").withRemedy(Tier.FULL).text())
        .startsWith("Wide. It takes")
        .contains("higher tier");
    assertThat(new Finding(Verdict.CONFIRMED, "Fine.").withRemedy(Tier.FULL).text())
        .isEqualTo("Fine.");
  }

  @Test
  void theLimitOfAQuadraticIsExactAndItsErrorReachesTheLine() {
    // 1 + x + x² at x = 3, 2 and 1; the line through the last two ends at −1.
    Estimate limit = Limit.of(List.of(exact(3, 13), exact(2, 7), exact(1, 3)));
    assertThat(limit.value()).isCloseTo(1, within(1e-12));
    assertThat(limit.error()).isCloseTo(2, within(1e-12));
  }

  private static CutFigure.At<Estimate> exact(double x, double value) {
    return new CutFigure.At<>(x, new Estimate(value, 0));
  }
}
