package org.spinladder.reports.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What became of a whole run.
 *
 * @param facts its tier, seed, machine and so on, by name
 * @param checks every check, by group and claim
 */
public record RunResult(Map<String, String> facts, List<CheckResult> checks) {
  /** The fact that says how much was checked; the summary repeats it beside the verdict. */
  public static final String TIER = "Tier";

  /** Sorts the checks. */
  public RunResult {
    Comparator<CheckResult> order =
        Comparator.comparing((CheckResult result) -> result.check().group(), NaturalOrder.TEXT)
            .thenComparing(result -> result.check().claim(), NaturalOrder.TEXT);
    checks = checks.stream().sorted(order).toList();
  }

  /** The checks that passed. */
  public List<CheckResult> passed() {
    return where(status -> status == Status.PASSED);
  }

  /** The checks that failed or broke. */
  public List<CheckResult> failed() {
    return where(Status::fails);
  }

  /** The checks that did not run. */
  public List<CheckResult> skipped() {
    return where(status -> status == Status.SKIPPED);
  }

  private List<CheckResult> where(Predicate<Status> test) {
    return checks.stream().filter(result -> test.test(result.status())).toList();
  }
}
