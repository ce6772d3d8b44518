package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;

/** An order parameter along the ladder. */
public final class ProfileFigure {
  private ProfileFigure() {}

  /** The profile of the longest ladder, whose middle is the nearest to the bulk. */
  public static Figure of(String title, MeasuredOrder order) {
    return with(empty(title, order.parameter()), "", order).withData(data(order));
  }

  /** Axes for profiles. Rungs count from 1, and a plaquette lies halfway between its two. */
  public static Figure empty(String title, OrderParameter parameter) {
    String quantity = parameter.onPlaquettes() ? "S(j)·S(j+1), both legs" : "Sz of the rung";
    return Figure.of(
        title, Axis.linear("rung j").column("position"), Axis.linear(quantity).column("value"));
  }

  /** Adds the profile of the longest ladder, named by {@code prefix} and its N and M. */
  public static Figure with(Figure figure, String prefix, MeasuredOrder order) {
    MeasuredOrder.Size longest = order.sizes().get(order.sizes().size() - 1);
    String name =
        "%sN = %s, M = %s%s"
            .formatted(
                prefix,
                longest.profile().rungs(),
                longest.sz(),
                longest.converged() ? "" : " (not converged)");
    return figure.lineAndPoints(name, places(order, longest), longest.profile().values());
  }

  /** The profiles of every length, one row for each rung or plaquette. */
  public static Table data(MeasuredOrder order) {
    List<List<String>> rows = new ArrayList<>();
    for (MeasuredOrder.Size size : order.sizes()) {
      double[] places = places(order, size);
      double[] values = size.profile().values();
      for (int j = 0; j < values.length; j++) {
        rows.add(
            List.of(
                String.valueOf(size.profile().rungs()),
                String.valueOf(size.sz()),
                Decimals.of(places[j]),
                Decimals.of(values[j]),
                String.valueOf(size.converged())));
      }
    }
    return new Table("Profiles", List.of("rungs", "sz", "position", "value", "converged"), rows);
  }

  private static double[] places(MeasuredOrder order, MeasuredOrder.Size size) {
    double first = order.parameter().onPlaquettes() ? 1.5 : 1;
    return IntStream.range(0, size.profile().values().length).mapToDouble(j -> first + j).toArray();
  }
}
