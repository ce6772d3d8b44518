package org.spinladder.phasediagram.infinite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinladder.model.infinite.UniformState;

/** Judges every order of a state. It keeps its measurements, which the next finer state needs. */
final class OrderAnalysis {
  /** An engine may hand out one state as several objects, which its energy tells apart. */
  private record Measurement(BrokenSymmetry symmetry, int bondDimension, double energy) {}

  private final Map<Measurement, Order.Sample> measured = new HashMap<>();

  InfiniteOrder of(UniformState state) {
    StateSeries series = new StateSeries(state);
    List<Order> orders =
        BrokenSymmetry.candidates(state).stream().map(one -> judge(one, series)).toList();
    return new InfiniteOrder(orders, LuttingerParameter.of(series), state);
  }

  private Order judge(BrokenSymmetry symmetry, StateSeries series) {
    List<Order.Sample> samples = series.states().stream().map(s -> sample(symmetry, s)).toList();
    return new OrderTrend(symmetry, series, samples).judge();
  }

  private Order.Sample sample(BrokenSymmetry symmetry, UniformState state) {
    return measured.computeIfAbsent(
        new Measurement(symmetry, state.bondDimension(), state.energy()),
        unused ->
            new Order.Sample(
                state.bondDimension(),
                symmetry.amplitude(state),
                state.transverseCorrelationLength(),
                state.stationary()));
  }
}
