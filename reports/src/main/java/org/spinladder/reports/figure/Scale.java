package org.spinladder.reports.figure;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spinladder.reports.Decimals;

/** An axis fitted to its data: the range, in logarithms if the axis has them, and the ticks. */
final class Scale {
  private static final double MARGIN = 0.04;
  private static final int MOST_TICKS = 7;

  private final Axis axis;
  private final double low;
  private final double high;

  Scale(Axis axis, DoubleStream data) {
    this.axis = axis;
    DoubleStream fixed =
        Stream.concat(axis.included.stream(), axis.ticks.keySet().stream()).mapToDouble(v -> v);
    DoubleSummaryStatistics range =
        (axis.exact ? fixed : DoubleStream.concat(data, fixed))
            .filter(axis::shows)
            .map(this::level)
            .summaryStatistics();
    double min = range.getCount() == 0 ? 0 : range.getMin();
    double max = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(min), Math.abs(max));
    boolean flat = max - min <= 1e-11 * size + Double.MIN_NORMAL;
    double margin = flat ? Math.max(0.5, 0.1 * size) : axis.exact ? 0 : MARGIN * (max - min);
    low = min - margin;
    high = max + margin;
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end. */
  double share(double value) {
    return (level(value) - low) / (high - low);
  }

  Map<Double, String> ticks() {
    if (!axis.ticks.isEmpty()) {
      return axis.ticks;
    }
    if (!axis.logarithmic) {
      return evenTicks(low, high);
    }
    if (high - low < 0.8) {
      return evenTicks(Math.pow(10, low), Math.pow(10, high));
    }
    return high - low < 2.2 ? oneTwoFiveTicks() : decadeTicks();
  }

  private double level(double value) {
    return axis.logarithmic ? Math.log10(value) : value;
  }

  private static SortedMap<Double, String> evenTicks(double from, double to) {
    double least = (to - from) / MOST_TICKS;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(m -> m * decade)
            .filter(s -> s >= least)
            .min()
            .orElse(10 * decade);
    SortedMap<Double, String> ticks = new TreeMap<>();
    for (long i = (long) Math.ceil(from / step); i * step <= to + 1e-9 * step; i++) {
      ticks.put(i * step, plain(i * step));
    }
    return ticks;
  }

  private SortedMap<Double, String> oneTwoFiveTicks() {
    SortedMap<Double, String> ticks = new TreeMap<>();
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        double value = digit * Math.pow(10, power);
        ticks.put(value, plain(value));
      }
    }
    return ticks.subMap(Math.pow(10, low), Math.pow(10, high));
  }

  private SortedMap<Double, String> decadeTicks() {
    int step = (int) Math.ceil((high - low) / MOST_TICKS);
    SortedMap<Double, String> ticks = new TreeMap<>();
    for (int power = step * (int) Math.ceil(low / step); power <= high; power += step) {
      ticks.put(Math.pow(10, power), power == 0 ? "1" : "10" + superscript(power));
    }
    return ticks;
  }

  private static String plain(double value) {
    return Decimals.of(value).replace('-', '−');
  }

  private static String superscript(int power) {
    StringBuilder raised = new StringBuilder(power < 0 ? "⁻" : "");
    Integer.toString(Math.abs(power))
        .chars()
        .forEach(c -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return raised.toString();
  }
}
