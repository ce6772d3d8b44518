package org.spinladder.reports.bench;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The timed sweeps of one state on one number of threads.
 *
 * @param sample where they come from
 * @param steps at least one
 */
record Sweeps(Sample sample, List<Map<String, Double>> steps) {
  static List<Sweeps> in(BenchmarkResults results, String group) {
    return results.measuredIn(group).stream()
        .flatMap(
            sample ->
                BenchmarkResults.grouped(sample.steps(), step -> Sample.number(step, "threads"))
                    .values()
                    .stream()
                    .map(steps -> new Sweeps(sample, steps)))
        .toList();
  }

  /** The power of {@code size} by which a cost grows from the first to the last. */
  static double exponent(List<Sweeps> series, String size, String cost) {
    Sweeps first = series.get(0);
    Sweeps last = series.get(series.size() - 1);
    return Math.log(last.median(cost) / first.median(cost))
        / Math.log(last.median(size) / first.median(size));
  }

  static double[] column(List<Sweeps> series, ToDoubleFunction<Sweeps> quantity) {
    return series.stream().mapToDouble(quantity).toArray();
  }

  Spread spread(String name) {
    return Spread.of(steps, step -> Sample.number(step, name));
  }

  double median(String name) {
    return spread(name).median();
  }

  /** Counted operations per wall second. */
  double rate() {
    return median("operations") / median("seconds");
  }

  /** Its rate over that of large dense products on as many threads. */
  double share() {
    return rate() / median("denseRate");
  }
}
