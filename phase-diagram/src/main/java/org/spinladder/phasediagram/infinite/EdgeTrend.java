package org.spinladder.phasediagram.infinite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.Estimate;

/** Both edges of a plateau along a series of bond dimensions. Each state is solved once. */
final class EdgeTrend {
  /** Error bars and verdicts rest on this many bond dimensions. */
  static final int SPAN = 3;

  /**
   * The edges of one state.
   *
   * @param sample their fields
   * @param lower the search below
   * @param upper the search above
   */
  record Edges(InfiniteGap.Sample sample, EdgeSearch lower, EdgeSearch upper) {}

  /** Tells states apart, since an engine may hand out one state as several objects. */
  private record Key(int cell, int bondDimension, double energy) {}

  private final Map<Key, Edges> known = new HashMap<>();

  /** The edges of a state and of all coarser ones, by rising bond dimension. */
  List<Edges> upTo(UniformState state) {
    List<Edges> series = state.coarser().map(this::upTo).orElseGet(ArrayList::new);
    Edges before = series.isEmpty() ? null : series.get(series.size() - 1);
    Key key = new Key(state.cell(), state.bondDimension(), state.energy());
    series.add(known.computeIfAbsent(key, unused -> solve(state, before)));
    return series;
  }

  /**
   * The last value of a series, with the distance that it may still go. The last step covers that
   * while errors fall at least as 1/m, and the step before stands in for one that is small by
   * chance.
   */
  static Estimate limit(
      List<InfiniteGap.Sample> samples,
      ToDoubleFunction<InfiniteGap.Sample> quantity,
      double floor) {
    int n = samples.size();
    double last = quantity.applyAsDouble(samples.get(n - 1));
    if (n < SPAN) {
      return new Estimate(last, Double.NaN);
    }
    double previous = quantity.applyAsDouble(samples.get(n - 2));
    double first = quantity.applyAsDouble(samples.get(n - 3));
    return new Estimate(
        last, floor + Math.max(2.5 * Math.abs(last - previous), 0.75 * Math.abs(previous - first)));
  }

  private static Edges solve(UniformState state, @Nullable Edges before) {
    EdgeSearch lower = before == null ? EdgeSearch.towards(-1) : before.lower;
    EdgeSearch upper = before == null ? EdgeSearch.towards(1) : before.upper;
    double filling = state.filling().value();
    double from = Double.NaN;
    double to = Double.NaN;
    if (state.cat() == Cat.NONE) {
      upper = filling == 1 ? upper : upper.after(state);
      lower = filling == 0 ? lower : lower.after(state);
      to = filling == 1 ? Double.POSITIVE_INFINITY : upper.field();
      from = filling == 0 ? -to : lower.field();
    }
    InfiniteGap.Sample sample =
        new InfiniteGap.Sample(
            state.bondDimension(),
            from,
            to,
            state.transverseCorrelationLength(),
            state.stationary());
    return new Edges(sample, lower, upper);
  }
}
