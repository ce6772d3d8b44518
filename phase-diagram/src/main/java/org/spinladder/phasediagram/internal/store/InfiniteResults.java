package org.spinladder.phasediagram.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spinladder.model.infinite.Cat;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.InfiniteSummary;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteOrder;
import org.spinladder.phasediagram.infinite.Order;
import org.spinladder.phasediagram.order.BulkOrder;
import org.spinladder.phasediagram.order.OrderVerdict;

/**
 * A plateau of the infinite ladder as a stored result, and back. Its energy is that per rung, and
 * its error that of the width, which is what the tolerance is for.
 */
public final class InfiniteResults {
  /** Stands before the name of an order, under which its amplitude and verdict are kept. */
  private static final String ORDER = "order: ";

  private InfiniteResults() {}

  public static Result of(InfiniteGap gap, InfiniteOrder order) {
    Map<String, List<Double>> values =
        new TreeMap<>(
            Map.of(
                "from", numbers(gap.lower().field()),
                "to", numbers(gap.upper().field()),
                "width", numbers(gap.width()),
                "pattern", numbers(order.pattern().amplitude()),
                "luttinger",
                    numbers(
                        order.luttingerParameter().orElse(new Estimate(Double.NaN, Double.NaN))),
                "state",
                    List.of(
                        (double) gap.state().bondDimension(),
                        gap.state().spinCorrelationLength())));
    Map<String, String> words =
        new TreeMap<>(
            Map.of(
                "verdict", gap.verdict().name(),
                "reason", gap.reason(),
                "cat", (order.state().stationary() ? order.state().cat() : Cat.NONE).name(),
                "patternVerdict", order.pattern().verdict().name(),
                "patternReason", order.pattern().reason(),
                "orders", order.ordered().stream().map(Order::name).collect(joining("\n"))));
    for (Order one : order.orders()) {
      values.put(ORDER + one.name(), numbers(one.amplitude()));
      words.put(ORDER + one.name(), one.verdict().name());
    }
    double error = Double.isFinite(gap.width().error()) ? gap.width().error() : Double.MAX_VALUE;
    return new Result(gap.state().energy(), error, gap.converged(), true, 0, values, words);
  }

  public static PlateauGap plateau(GapPlan plan, Result result) {
    PlateauVerdict verdict = PlateauVerdict.valueOf(word(result, "verdict"));
    InfiniteSummary summary =
        new InfiniteSummary(
            estimate(result, "from"),
            estimate(result, "to"),
            estimate(result, "width"),
            verdict,
            word(result, "reason"),
            result.numbers("state").get(0).intValue(),
            result.numbers("state").get(1),
            estimate(result, "luttinger"),
            word(result, "orders").lines().toList(),
            result.words().keySet().stream()
                .filter(name -> name.startsWith(ORDER))
                .filter(name -> word(result, name).equals(OrderVerdict.UNRESOLVED.name()))
                .map(name -> name.substring(ORDER.length()))
                .sorted()
                .toList(),
            Cat.CHIRALITY.name().equals(result.words().get("cat")));
    return PlateauGap.ofInfinite(
        plan, summary, result.converged() && verdict != PlateauVerdict.UNRESOLVED);
  }

  /** The order that the fraction suggests. */
  public static BulkOrder pattern(Result result) {
    return new BulkOrder(
        OrderVerdict.valueOf(word(result, "patternVerdict")),
        estimate(result, "pattern"),
        new Estimate(Double.NaN, Double.NaN),
        word(result, "patternReason"));
  }

  private static List<Double> numbers(Estimate estimate) {
    return List.of(estimate.value(), estimate.error());
  }

  private static Estimate estimate(Result result, String name) {
    return new Estimate(result.numbers(name).get(0), result.numbers(name).get(1));
  }

  private static String word(Result result, String name) {
    return requireNonNull(result.words().get(name), name);
  }
}
