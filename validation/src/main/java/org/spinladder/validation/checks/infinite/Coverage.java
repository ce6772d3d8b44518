package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.Comparator;
import java.util.List;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.validation.Evidence;

/**
 * Runs of one kind whose answers are known. Each kind must keep the promise of the error bar by
 * itself, so that easy runs hide no hard ones.
 */
public record Coverage(String name, List<Sample> samples) {
  /**
   * One run.
   *
   * @param name the problem and the settings
   * @param distance of its result from the truth
   * @param error what it reported, plus the accuracy of the truth; a run that reports none covers
   *     nothing
   */
  public record Sample(String name, double distance, double error) {
    boolean covered() {
      return Double.isFinite(error) && distance <= error;
    }
  }

  /** Expects 95% of the runs to be covered, and lists them. */
  public void judge(Evidence evidence) {
    evidence.parameter("runs: " + name, samples.size());
    evidence
        .that(
            name + ": share of runs whose error covers the truth",
            (double) samples.stream().filter(Sample::covered).count() / samples.size())
        .isAtLeast(0.95, "what the error promises", within(0, "runs are counted"));
    Table table = Table.of("Every run, the misses first: " + name, "run", "distance", "error");
    for (Sample run : samples.stream().sorted(Comparator.comparing(Sample::covered)).toList()) {
      table =
          table.row(
              run.name(), Decimals.rounded(run.distance(), 3), Decimals.rounded(run.error(), 3));
    }
    evidence.attach(table);
  }
}
