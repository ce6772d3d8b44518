package org.spinladder.reports.figure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.order.ParityGap;

/** A gap along a line through the phase diagram, with error bars. */
public final class CutFigure {
  /**
   * What was found at one point of the line.
   *
   * @param <T> the result
   * @param x the parameter of the line; an angle in units of π
   * @param result what was found there
   */
  public record At<T>(double x, T result) {}

  private CutFigure() {}

  /** The second difference Δ and the width of one plateau, both extrapolated. */
  public static Figure ofPlateau(String title, String xLabel, List<At<PlateauGap>> cut) {
    Figure figure = Figure.of(title, Axis.linear(xLabel), Axis.linear("gap").spanning(0, 0));
    if (cut.stream().allMatch(at -> at.result().sizes().isEmpty())) {
      return marked(
          series(figure, "width", cut, PlateauGap::width),
          cut,
          PlateauGap::converged,
          PlateauGap::width);
    }
    figure = series(figure, "second difference Δ", cut, plateau -> plateau.gap().limit());
    figure = series(figure, "width", cut, PlateauGap::width);
    return marked(figure, cut, PlateauGap::converged, plateau -> plateau.gap().limit());
  }

  /** The parity gap of each length, and its limit. Every point must have the same lengths. */
  public static Figure ofParity(String title, String xLabel, List<At<ParityGap>> cut) {
    Figure figure = Figure.of(title, Axis.linear(xLabel), Axis.linear("Δ_rung").spanning(0, 0));
    List<Integer> rungs = cut.isEmpty() ? List.of() : cut.get(0).result().plan().rungs();
    figure = series(figure, "N → ∞", cut, ParityGap::limit);
    for (int i = 0; i < rungs.size(); i++) {
      int index = i;
      figure = series(figure, "N = " + rungs.get(i), cut, gap -> gap.sizes().get(index).gap());
    }
    return marked(figure, cut, ParityGap::converged, ParityGap::limit);
  }

  /** The parity gap of one point against 1/N, with its limit at zero. */
  public static Figure ofParitySizes(String title, ParityGap gap) {
    List<At<ParityGap.Size>> sizes =
        gap.sizes().stream().map(size -> new At<>(1.0 / size.rungs(), size)).toList();
    Figure figure = Figure.of(title, Axis.linear("1/N"), Axis.linear("Δ_rung").spanning(0, 0));
    figure = series(figure, "N → ∞", List.of(new At<>(0, gap)), ParityGap::limit);
    figure = series(figure, "each length", sizes, ParityGap.Size::gap);
    return marked(figure, sizes, ParityGap.Size::converged, ParityGap.Size::gap);
  }

  /** Adds a quantity to a figure, by rising x, leaving out the points that lack it. */
  public static <T> Figure series(
      Figure figure, String name, List<At<T>> cut, Function<T, Estimate> quantity) {
    List<At<Estimate>> points = values(cut, quantity);
    return figure.pointsWithErrors(
        name,
        points.stream().mapToDouble(At::x).toArray(),
        points.stream().mapToDouble(at -> at.result().value()).toArray(),
        points.stream().mapToDouble(at -> at.result().error()).toArray());
  }

  private static <T> Figure marked(
      Figure figure, List<At<T>> cut, Predicate<T> converged, Function<T, Estimate> quantity) {
    List<At<Estimate>> points =
        values(cut.stream().filter(at -> !converged.test(at.result())).toList(), quantity);
    return points.isEmpty()
        ? figure
        : figure.points(
            "not converged",
            points.stream().mapToDouble(At::x).toArray(),
            points.stream().mapToDouble(at -> at.result().value()).toArray());
  }

  private static <T> List<At<Estimate>> values(List<At<T>> cut, Function<T, Estimate> quantity) {
    return cut.stream()
        .map(at -> new At<>(at.x(), quantity.apply(at.result())))
        .filter(at -> at.result().exists())
        .sorted(Comparator.comparingDouble(At::x))
        .toList();
  }
}
