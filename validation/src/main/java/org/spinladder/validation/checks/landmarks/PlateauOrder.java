package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.order.BulkOrder;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderVerdict;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Tier;

/**
 * The pattern of a plateau at one point. A gap at 1/3, 1/2 or 2/3 needs a period longer than a
 * rung, and at weak rungs that order shows on ladders whose steps are still wider than the gap.
 */
record PlateauOrder(Point point, Fraction fraction, MeasuredOrder order) {
  /** Enough where a pattern is firm, or dies quickly. */
  static final int CAP = 128;

  /** In units of J∥. */
  private static final double TOLERANCE = 1e-4;

  /** The order of the ladder, as {@code ladder order} finds it. */
  static MeasuredOrder measure(
      LandmarkContext context, Point point, Fraction fraction, List<Integer> rungs, int cap) {
    Runner runner = context.solves.vmps(TOLERANCE * point.legs(), cap).narrowSearch();
    return context.solves.of(runner.order(new GapPlan(point.couplings(), false, fraction, rungs)));
  }

  static PlateauOrder at(LandmarkContext context, Point point, Fraction fraction, int cap) {
    List<Integer> rungs =
        context.run.tier() == Tier.PAPER ? List.of(36, 72, 144) : List.of(12, 24, 48);
    return new PlateauOrder(point, fraction, measure(context, point, fraction, rungs, cap));
  }

  /** At each of these α, in units of π. */
  static List<PlateauOrder> along(
      LandmarkContext context, List<Double> alphas, double beta, Fraction fraction, int cap) {
    return alphas.parallelStream()
        .map(alpha -> at(context, new Point(alpha, beta), fraction, cap))
        .toList();
  }

  PlateauVerdict verdict() {
    return switch (order.bulk().verdict()) {
      case ORDERED -> PlateauVerdict.OPEN;
      case ABSENT -> PlateauVerdict.CLOSED;
      case UNRESOLVED -> PlateauVerdict.UNRESOLVED;
    };
  }

  /** In the middle of the longest ladder. */
  Estimate amplitude() {
    return order.sizes().get(order.sizes().size() - 1).profile().amplitude();
  }

  static boolean allConverged(List<PlateauOrder> points) {
    return points.stream().allMatch(at -> at.order.converged());
  }

  /** Axes for amplitudes against α. */
  static Figure figure(String title) {
    return Figure.of(
        title, Axis.linear("α/π"), Axis.linear("amplitude on the longest ladder").spanning(0, 0));
  }

  /** Adds a line of constant β. */
  static Figure draw(Figure figure, List<PlateauOrder> line) {
    String name = line.get(0).fraction + " at β = " + Numbers.pi(line.get(0).point.beta());
    return CutFigure.series(
        figure,
        name,
        line.stream().map(at -> new CutFigure.At<>(at.point.alpha(), at)).toList(),
        PlateauOrder::amplitude);
  }

  static Table table(String title, List<PlateauOrder> points) {
    Table table = Table.of(title, "M/N", "α/π", "β/π", "amplitude", "decay exponent", "order");
    for (PlateauOrder at : points) {
      BulkOrder bulk = at.order.bulk();
      String remedy = bulk.verdict() == OrderVerdict.UNRESOLVED ? ": " + bulk.reason() : "";
      table =
          table.row(
              at.fraction,
              at.point.alpha(),
              at.point.beta(),
              Numbers.of(at.amplitude()),
              bulk.exponent().exists() ? Numbers.of(bulk.exponent()) : "none",
              Numbers.mark(bulk.verdict() + remedy, at.order.converged()));
    }
    return table;
  }
}
