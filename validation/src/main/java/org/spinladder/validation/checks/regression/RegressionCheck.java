package org.spinladder.validation.checks.regression;

import static java.util.stream.Collectors.toMap;
import static org.spinladder.validation.Tolerance.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;

/** Speed without a clock: the same jobs must not take clearly more work than they once did. */
@Checks("No regression against the baseline")
final class RegressionCheck {
  private static final String SOURCE =
      "regression baseline; if the change is meant, run " + RegressionBaseline.RENEWAL;
  private static final String OTHER_PATHS = "other kernels round differently, and take other paths";

  /** Twice the most that another kernel or EJML was seen to change a case's count of work. */
  private static final double MORE_IN_A_CASE = 0.3;

  /** Chance averages out over the cases, and a fault does not. */
  private static final double MORE_IN_ALL = 0.1;

  private static final double CHUNK_BYTES = 1 << 20;

  @Test
  @DisplayName("No energy is higher than in the baseline, and no work clearly more")
  void noWorseThanTheBaseline(Evidence evidence) {
    Map<Case, Cost> costs =
        Case.ALL.parallelStream()
            .collect(toMap(job -> job, Case::cost, (a, b) -> a, LinkedHashMap::new));
    compare(costs, RegressionBaseline.stored(), evidence);
  }

  static void compare(Map<Case, Cost> costs, RegressionBaseline baseline, Evidence evidence) {
    costs.forEach((job, cost) -> compareCase(job, cost, baseline.of(job), evidence));
    for (Count count : List.of(Count.OPERATIONS, Count.PRODUCTS, Count.SWEEPS)) {
      double ratio =
          Math.exp(
              costs.entrySet().stream()
                  .mapToDouble(
                      now ->
                          Math.log(now.getValue().of(count) / baseline.of(now.getKey()).of(count)))
                  .filter(Double::isFinite)
                  .average()
                  .orElse(0));
      evidence
          .that("all cases, " + count.title + change(ratio) + ", over the baseline's", ratio)
          .isAtMost(1, SOURCE, within(MORE_IN_ALL, OTHER_PATHS));
    }
  }

  private static void compareCase(Case job, Cost now, Cost then, Evidence evidence) {
    evidence.parameter(job.name(), job.problem());
    String rise = String.format(Locale.ROOT, " (%+.1e)", now.energy() - then.energy());
    evidence
        .that(job + ", energy" + rise, now.energy())
        .isAtMost(
            then.energy(),
            SOURCE,
            within(job.tolerance(), "a run may stop anywhere within its tolerance"));
    for (Count count : Count.values()) {
      double before = then.of(count);
      double after = now.of(count);
      if (before > 0 && after > 0) {
        evidence
            .that(job + ", " + count.title + change(after / before), after)
            .isAtMost(before, SOURCE, allowance(count, before));
      } else if (before != after) {
        evidence.equal(
            job + ", " + count.title + ", counted on one side only", after, before, SOURCE);
      }
    }
  }

  private static Tolerance allowance(Count count, double before) {
    Tolerance share = within(MORE_IN_A_CASE * before, OTHER_PATHS);
    return count == Count.PEAK_BYTES ? share.plus(CHUNK_BYTES, "one chunk of work space") : share;
  }

  private static String change(double ratio) {
    return String.format(Locale.ROOT, " (%+.0f%%)", 100 * (ratio - 1));
  }
}
