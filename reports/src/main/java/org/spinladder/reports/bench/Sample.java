package org.spinladder.reports.bench;

import java.util.List;
import java.util.Map;

/**
 * One measurement. Times are in seconds and sizes in bytes.
 *
 * @param group the table that it belongs to
 * @param subject what was computed
 * @param code who computed it
 * @param repetition counts from 1
 * @param status how it ended
 * @param values the numbers of the whole measurement
 * @param steps the numbers of each timed step, in order
 * @param note the code's set-up, or why there are no numbers
 */
public record Sample(
    String group,
    String subject,
    String code,
    int repetition,
    Status status,
    Map<String, Double> values,
    List<Map<String, Double>> steps,
    String note) {
  static final String OURS = "spin-ladder";

  /** How a measurement can end. */
  public enum Status {
    DONE,
    /** The time limit stopped it, so its times are lower bounds. */
    STOPPED,
    SKIPPED,
    FAILED
  }

  /** Whether it has numbers. */
  public boolean measured() {
    return status == Status.DONE || status == Status.STOPPED;
  }

  /** NaN if it was not measured. */
  public double value(String name) {
    return number(values, name);
  }

  static double number(Map<String, Double> numbers, String name) {
    return numbers.getOrDefault(name, Double.NaN);
  }

  double[] series(String name) {
    return steps.stream().mapToDouble(step -> number(step, name)).toArray();
  }

  /** A number of the last step; NaN if there is none. */
  double last(String name) {
    return steps.isEmpty() ? Double.NaN : number(steps.get(steps.size() - 1), name);
  }
}
