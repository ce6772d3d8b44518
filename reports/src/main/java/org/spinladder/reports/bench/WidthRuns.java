package org.spinladder.reports.bench;

import java.util.List;
import java.util.Optional;

/**
 * The runs that found the width of one plateau.
 *
 * @param infinite has a step for each run on the infinite ladder
 * @param open the process that extrapolated it from open ladders, if there was one
 */
record WidthRuns(Sample infinite, Optional<Sample> open) {
  static List<WidthRuns> in(BenchmarkResults results) {
    List<Sample> open = results.measuredIn("open width");
    return results.measuredIn("width time").stream()
        .map(
            runs ->
                new WidthRuns(
                    runs,
                    open.stream().filter(one -> one.subject().equals(runs.subject())).findFirst()))
        .toList();
  }

  Spread seconds() {
    return Spread.of(infinite.series("seconds"));
  }

  /** NaN without open ladders. */
  double openSeconds() {
    return open.map(run -> run.value("processSeconds")).orElse(Double.NaN);
  }

  double speedUp() {
    return openSeconds() / seconds().median();
  }
}
