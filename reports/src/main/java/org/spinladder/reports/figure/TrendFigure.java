package org.spinladder.reports.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinladder.model.units.LabUnits;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteOrder;
import org.spinladder.phasediagram.infinite.Order;
import org.spinladder.reports.Table;

/** How results for the infinite ladder change with the bond dimension. */
public final class TrendFigure {
  /** An amplitude that is always below this is zero by symmetry, and is not drawn. */
  private static final double VISIBLE = 1e-3;

  private TrendFigure() {}

  /** The two edges of a plateau, in tesla if there are units. */
  public static Figure of(String title, InfiniteGap gap, Optional<LabUnits> units) {
    List<InfiniteGap.Sample> trend = gap.trend();
    DoubleUnaryOperator field = field(units);
    Figure figure =
        Figure.of(
                title,
                bondDimensions(trend.stream().mapToInt(InfiniteGap.Sample::bondDimension)),
                Axis.linear(units.isPresent() ? "field B (T)" : "field h"))
            .withData(data(gap, units));
    figure = edge(figure, "upper edge", trend, sample -> field.applyAsDouble(sample.to()));
    return edge(figure, "lower edge", trend, sample -> field.applyAsDouble(sample.from()));
  }

  /** The amplitude of the pattern, and of every other order that some state shows. */
  public static Figure of(String title, InfiniteOrder result) {
    Figure figure =
        Figure.of(
            title,
            bondDimensions(result.pattern().trend().stream().mapToInt(Order.Sample::bondDimension)),
            Axis.linear("amplitude").spanning(0, 10 * VISIBLE));
    for (Order order : result.orders()) {
      List<Order.Sample> trend = order.trend();
      if (order.equals(result.pattern()) || trend.stream().anyMatch(s -> s.amplitude() > VISIBLE)) {
        figure =
            figure.lineAndPoints(
                order.name() + " (" + order.verdict() + ")",
                trend.stream().mapToDouble(Order.Sample::bondDimension).toArray(),
                trend.stream().mapToDouble(Order.Sample::amplitude).toArray());
      }
    }
    return figure.withData(data(result));
  }

  /** A row for each bond dimension, and one without any for the result and its errors. */
  public static Table data(InfiniteGap gap, Optional<LabUnits> units) {
    DoubleUnaryOperator field = field(units);
    DoubleFunction<Object> cell = h -> Double.isFinite(h) ? field.applyAsDouble(h) : "";
    Table table =
        Table.of(
            "Edges against the bond dimension",
            "bondDimension,from,fromError,to,toError,width,widthError,correlationLength,converged"
                .split(","));
    for (InfiniteGap.Sample s : gap.trend()) {
      table =
          table.row(
              s.bondDimension(),
              cell.apply(s.from()),
              "",
              cell.apply(s.to()),
              "",
              cell.apply(s.width()),
              "",
              s.correlationLength(),
              s.stationary());
    }
    return table.row(
        "",
        cell.apply(gap.lower().field().value()),
        cell.apply(gap.lower().field().error()),
        cell.apply(gap.upper().field().value()),
        cell.apply(gap.upper().field().error()),
        cell.apply(gap.width().value()),
        cell.apply(gap.width().error()),
        "",
        gap.converged());
  }

  /** A row for each order and bond dimension. */
  public static Table data(InfiniteOrder result) {
    Table table =
        Table.of(
            "Orders against the bond dimension",
            "order",
            "bondDimension",
            "amplitude",
            "correlationLength",
            "converged");
    for (Order order : result.orders()) {
      for (Order.Sample s : order.trend()) {
        table =
            table.row(
                order.name(),
                s.bondDimension(),
                s.amplitude(),
                s.correlationLength(),
                s.stationary());
      }
    }
    return table;
  }

  private static Figure edge(
      Figure figure,
      String name,
      List<InfiniteGap.Sample> trend,
      ToDoubleFunction<InfiniteGap.Sample> field) {
    List<InfiniteGap.Sample> shown =
        trend.stream().filter(sample -> Double.isFinite(field.applyAsDouble(sample))).toList();
    return shown.isEmpty()
        ? figure
        : figure.lineAndPoints(
            name,
            shown.stream().mapToDouble(InfiniteGap.Sample::bondDimension).toArray(),
            shown.stream().mapToDouble(field).toArray());
  }

  private static Axis bondDimensions(IntStream used) {
    Map<Double, String> ticks =
        used.distinct().boxed().collect(Collectors.toMap(Integer::doubleValue, String::valueOf));
    return Axis.log("bond dimension m").ticks(ticks);
  }

  private static DoubleUnaryOperator field(Optional<LabUnits> units) {
    return h -> units.map(lab -> lab.tesla(h)).orElse(h);
  }
}
