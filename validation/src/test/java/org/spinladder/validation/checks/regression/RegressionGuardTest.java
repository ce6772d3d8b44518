package org.spinladder.validation.checks.regression;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinladder.validation.Judgement;
import org.spinladder.validation.reference.ReferenceTable;

/** The guard must fire. Each test starts from costs that equal the baseline. */
final class RegressionGuardTest {
  private static final RegressionBaseline BASELINE = RegressionBaseline.stored();
  private static final Case RING =
      Case.ALL.stream().filter(job -> job.name().equals("ring")).findFirst().orElseThrow();

  private final Map<Case, Cost> costs =
      new HashMap<>(Case.ALL.stream().collect(toMap(job -> job, BASELINE::of)));

  @Test
  void onASolverThatStopsEarly() {
    Case strong = Case.ALL.get(0);
    costs.put(strong, new Case(strong.name(), strong.problem(), 1e-2, false).cost());
    assertThatThrownBy(this::judge).hasMessageContaining("strong rungs, energy (+");
  }

  @Test
  void onASolverThatDoesNeedlessWork() {
    costs.put(RING, new Case(RING.name(), RING.problem(), RING.tolerance() / 1000, false).cost());
    assertThatThrownBy(this::judge)
        .hasMessageContaining("ring, floating-point operations (+")
        .hasMessageNotContaining("energy");
  }

  @ParameterizedTest
  @EnumSource(Count.class)
  void onEachCountAloneNamingTheCaseTheChangeAndTheRemedy(Count count) {
    scale(RING, count, 2);
    assertThatThrownBy(this::judge)
        .hasMessageContainingAll("ring, " + count.title + " (+100%)", RegressionBaseline.RENEWAL);
  }

  @Test
  void onALittleMoreWorkEverywhere() {
    Case.ALL.forEach(job -> scale(job, Count.OPERATIONS, 1.15));
    assertThatThrownBy(this::judge)
        .hasMessageContainingAll(": 1 of", "all cases, floating-point operations (+15%)");
  }

  @Test
  void onACounterThatHasStoppedCounting() {
    scale(RING, Count.PRODUCTS, 0);
    assertThatThrownBy(this::judge).hasMessageContaining("one side only");
  }

  @Test
  void butNotOnAGainOrASmallChangeInOneCase() {
    scale(RING, Count.PRODUCTS, 0.3);
    scale(RING, Count.OPERATIONS, 1.15);
    assertThatCode(this::judge).doesNotThrowAnyException();
  }

  @Test
  void aBaselineIsReadAsItWasWrittenAndOnlyInItsOwnFormat() {
    String csv = new RegressionBaseline(Map.of("ring", BASELINE.of(RING))).table().csv();
    assertThat(RegressionBaseline.parse(new ReferenceTable(RegressionBaseline.TITLE, csv)).of(RING))
        .isEqualTo(BASELINE.of(RING));
    assertThatThrownBy(() -> RegressionBaseline.parse(new ReferenceTable("format 2", csv)))
        .hasMessageContaining(RegressionBaseline.RENEWAL);
  }

  private void scale(Case job, Count count, double factor) {
    Cost cost = costs.get(job);
    Map<Count, Long> counts = new EnumMap<>(cost.counts());
    counts.computeIfPresent(count, (key, value) -> Math.round(factor * value));
    costs.put(job, new Cost(cost.energy(), counts));
  }

  private void judge() {
    Judgement.of(evidence -> RegressionCheck.compare(costs, BASELINE, evidence));
  }
}
