package org.spinladder.reports.bench;

import static org.spinladder.reports.bench.Spread.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;

/**
 * The time of the checkout over that of another revision, from runs that were made in pairs.
 *
 * @param subject what was timed
 * @param clock wall or CPU
 * @param pairs how many
 * @param ratio their geometric mean
 * @param noise the factor by which chance could have moved that, by Student's t
 */
record Change(String subject, String clock, int pairs, double ratio, double noise) {
  /** The chance that noise alone fails a whole comparison. */
  private static final double FALSE_ALARM = 0.01;

  /** Two builds of one source differ a little in every run, as their files lie elsewhere. */
  private static final double NEGLIGIBLE = 1.02;

  static List<Change> in(BenchmarkResults results) {
    Map<String, List<Sample>> subjects = results.subjectsOf("against");
    double chance = FALSE_ALARM / (2 * subjects.size());
    return subjects.values().stream()
        .flatMap(
            runs ->
                Stream.concat(
                    of(runs, "wall", "processSeconds", chance).stream(),
                    of(runs, "CPU", "processCpuSeconds", chance).stream()))
        .toList();
  }

  static Optional<Section> section(BenchmarkResults results) {
    Table table =
        Table.of(
            "The checkout over the other revision",
            "workload",
            "clock",
            "pairs",
            "ratio",
            "range",
            "verdict");
    for (Change change : in(results)) {
      table =
          table.row(
              change.subject,
              change.clock,
              change.pairs,
              text(change.ratio),
              change.range(),
              change.verdict());
    }
    return table.rows().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Section.titled("Against another revision")
                .paragraph(
                    "Whole processes, in pairs. The range is what the scatter of the pairs allows; a change counts if all of it lies beyond 2%.")
                .table(table));
  }

  boolean slower() {
    return ratio / noise > NEGLIGIBLE;
  }

  String sentence() {
    return "%s takes %s times the %s time of the other revision (%s)."
        .formatted(subject, text(ratio), clock, range());
  }

  private String range() {
    return text(ratio / noise) + "–" + text(ratio * noise);
  }

  private String verdict() {
    return slower() ? "SLOWER" : ratio * noise < 1 / NEGLIGIBLE ? "faster" : "within the noise";
  }

  private static Optional<Change> of(List<Sample> runs, String clock, String key, double chance) {
    DescriptiveStatistics logarithms = new DescriptiveStatistics();
    BenchmarkResults.grouped(runs, Sample::repetition).values().stream()
        .filter(pair -> pair.size() == 2)
        .mapToDouble(pair -> signed(pair.get(0), key) + signed(pair.get(1), key))
        .filter(Double::isFinite)
        .forEach(logarithms::addValue);
    int pairs = (int) logarithms.getN();
    if (pairs < 2) {
      return Optional.empty();
    }
    double margin =
        new TDistribution(pairs - 1).inverseCumulativeProbability(1 - chance)
            * logarithms.getStandardDeviation()
            / Math.sqrt(pairs);
    return Optional.of(
        new Change(
            runs.get(0).subject(), clock, pairs, Math.exp(logarithms.getMean()), Math.exp(margin)));
  }

  private static double signed(Sample run, String key) {
    return (run.code().equals(Sample.OURS) ? 1 : -1) * Math.log(run.value(key));
  }
}
