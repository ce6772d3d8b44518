package org.spinladder.reports.figure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One axis of a {@link Figure}. Its range follows from the data. Immutable. */
public final class Axis {
  final String label;
  final String column;
  final boolean logarithmic;
  final List<Double> included;
  final boolean exact;
  final SortedMap<Double, String> ticks;

  private Axis(
      String label,
      String column,
      boolean logarithmic,
      List<Double> included,
      boolean exact,
      Map<Double, String> ticks) {
    this.label = label;
    this.column = column;
    this.logarithmic = logarithmic;
    this.included = included;
    this.exact = exact;
    this.ticks = Collections.unmodifiableSortedMap(new TreeMap<>(ticks));
  }

  /** A linear axis. */
  public static Axis linear(String label) {
    return new Axis(label, label, false, List.of(), false, Map.of());
  }

  /** A logarithmic axis. The legend counts the values that it cannot show. */
  public static Axis log(String label) {
    return new Axis(label, label, true, List.of(), false, Map.of());
  }

  /** Spans at least this range, whatever the data. */
  public Axis spanning(double from, double to) {
    return new Axis(label, column, logarithmic, List.of(from, to), false, ticks);
  }

  /** Has this range, with no margin. */
  Axis exactly(double from, double to) {
    return new Axis(label, column, logarithmic, List.of(from, to), true, ticks);
  }

  /** Puts these labelled ticks in place of the automatic ones. */
  public Axis ticks(Map<Double, String> labels) {
    return new Axis(label, column, logarithmic, included, exact, labels);
  }

  /** Names the column of {@link Figure#data}, such as {@code betaOverPi}, in place of the label. */
  public Axis column(String name) {
    return new Axis(label, name, logarithmic, included, exact, ticks);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}
