package org.spinladder.phasediagram.infinite;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.order.OrderVerdict;

/**
 * The verdict on one order from its amplitude A at rising bond dimensions m. A finite m acts on a
 * gapless state as a finite length ξ does, so an order that it feigns falls as ξ^−x, with the
 * scaling dimension x of its operator.
 */
record OrderTrend(BrokenSymmetry symmetry, StateSeries series, List<Order.Sample> samples) {
  /** An amplitude below this is not told from zero. */
  private static final double FAINT = 1e-3;

  /** Rounding, and the residual of a converged state, leave so much of any amplitude in doubt. */
  private static final double RESOLUTION = 1e-6;

  Order judge() {
    if (series.exact()) {
      return ofExactState();
    }
    if (series.obstacle().isPresent()) {
      return unresolved(series.obstacle().get());
    }
    List<Order.Sample> window = series.window(samples);
    DoubleSummaryStatistics range =
        window.stream().mapToDouble(Order.Sample::amplitude).summaryStatistics();
    double before = window.get(window.size() - 2).amplitude();
    if (Math.max(before, last()) < FAINT) {
      return absent("the amplitude is too small to measure");
    }
    if (range.getMin() > FAINT && levelsOff(window, range)) {
      double error = range.getMax() - range.getMin() + Math.abs(last() - before);
      return order(OrderVerdict.ORDERED, last(), error, "the amplitude levels off");
    }
    if (series.gapless() && decay(window) > symmetry.disorderedExponent()) {
      return absent("the amplitude falls as a power of the correlation length");
    }
    return unresolved("it takes a larger bond dimension");
  }

  private Order ofExactState() {
    return last() < FAINT
        ? absent("the state is exact, and does not show it")
        : order(
            OrderVerdict.ORDERED, last(), Math.sqrt(series.relativeError()), "the state is exact");
  }

  /** Since ξ grows about as fast as m or faster, a feigned order changes twice as much or more. */
  private boolean levelsOff(List<Order.Sample> window, DoubleSummaryStatistics range) {
    double growth = (double) end(window).bondDimension() / window.get(0).bondDimension();
    return Math.log(range.getMax() / range.getMin())
        < symmetry.criticalExponent() / 2 * Math.log(growth);
  }

  /** The smallest exponent x between the last state and any other of the window. */
  private double decay(List<Order.Sample> window) {
    return window.subList(0, window.size() - 1).stream()
        .mapToDouble(
            from ->
                Math.log(from.amplitude() / last())
                    / Math.log(end(window).correlationLength() / from.correlationLength()))
        .min()
        .orElseThrow();
  }

  private Order absent(String reason) {
    return order(OrderVerdict.ABSENT, 0, last(), reason);
  }

  private Order unresolved(String reason) {
    return order(OrderVerdict.UNRESOLVED, last(), last(), reason);
  }

  private Order order(OrderVerdict verdict, double value, double error, String reason) {
    Estimate amplitude = new Estimate(value, Math.max(error, RESOLUTION));
    return new Order(symmetry.name(), verdict, amplitude, reason, samples);
  }

  private double last() {
    return end(samples).amplitude();
  }

  private static Order.Sample end(List<Order.Sample> samples) {
    return samples.get(samples.size() - 1);
  }
}
