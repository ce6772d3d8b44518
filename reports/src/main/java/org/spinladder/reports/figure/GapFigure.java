package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinladder.phasediagram.Recheck;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Extrapolation;
import org.spinladder.phasediagram.gap.FiniteGap;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;

/** A plateau's spans of field against 1/N, with their fits and the error bar of its width. */
public final class GapFigure {
  private static final int CURVE_POINTS = 41;

  private static final List<String> COLUMNS =
      List.of(
          "rungs",
          "inverseRungs",
          "gap",
          "error",
          "inner",
          "innerError",
          "outer",
          "outerError",
          "width",
          "widthError",
          "converged",
          "recheck");

  private GapFigure() {}

  /** The figure, for a plateau with at least one size. */
  public static Figure of(String title, PlateauGap plateau) {
    Figure figure =
        Figure.of(
                title,
                Axis.linear("1/N").spanning(0, 0),
                Axis.linear("span of field").spanning(0, 0))
            .withData(data(plateau));
    List<FiniteGap> sizes = plateau.sizes();
    figure = fit(points(figure, "second difference Δ", sizes, FiniteGap::gap), plateau.gap());
    Estimate width = plateau.width();
    if (width.exists()) {
      figure = fit(points(figure, "three steps", sizes, FiniteGap::inner), plateau.inner());
      figure = fit(points(figure, "four steps", sizes, FiniteGap::outer), plateau.outer());
      double cap = 0.012 / sizes.get(0).rungs();
      double low = width.value() - width.error();
      double high = width.value() + width.error();
      figure =
          figure.line(
              "width ± error (" + plateau.verdict() + ")",
              new double[] {-cap, cap, 0, 0, -cap, cap},
              new double[] {low, low, low, high, high, high});
    }
    List<FiniteGap> doubtful = sizes.stream().filter(GapFigure::doubtful).toList();
    return doubtful.isEmpty() ? figure : points(figure, "not converged", doubtful, FiniteGap::gap);
  }

  /** The numbers behind it: a row for each size, and the limits in a row with 1/N = 0. */
  public static Table data(PlateauGap plateau) {
    List<List<String>> rows = new ArrayList<>();
    Estimate none = new Estimate(Double.NaN, Double.NaN);
    for (FiniteGap size : plateau.sizes()) {
      rows.add(
          row(
              Stream.of("" + size.rungs(), Decimals.of(1.0 / size.rungs())),
              Stream.of(size.gap(), size.inner(), size.outer(), none),
              Stream.of(size.converged(), size.recheck())));
    }
    rows.add(
        row(
            Stream.of("", "0"),
            Stream.of(
                plateau.gap().limit(),
                plateau.inner().limit(),
                plateau.outer().limit(),
                plateau.width()),
            Stream.of(plateau.converged(), plateau.recheck())));
    return new Table("Gap against 1/N", COLUMNS, rows);
  }

  private static List<String> row(
      Stream<String> size, Stream<Estimate> numbers, Stream<Object> marks) {
    Stream<String> cells =
        numbers.flatMap(
            n ->
                n.exists()
                    ? Stream.of(Decimals.of(n.value()), Decimals.of(n.error()))
                    : Stream.of("", ""));
    return Stream.concat(Stream.concat(size, cells), marks.map(String::valueOf)).toList();
  }

  private static Figure fit(Figure figure, Extrapolation fit) {
    if (fit.fitted().size() < 2) {
      return figure;
    }
    double end = 1.0 / fit.fitted().get(0).rungs();
    double[] x =
        IntStream.range(0, CURVE_POINTS).mapToDouble(i -> end * i / (CURVE_POINTS - 1)).toArray();
    return figure.guide("", x, Arrays.stream(x).map(fit::at).toArray());
  }

  private static Figure points(
      Figure figure, String name, List<FiniteGap> sizes, Function<FiniteGap, Estimate> quantity) {
    List<FiniteGap> shown = sizes.stream().filter(size -> quantity.apply(size).exists()).toList();
    return figure.points(
        name,
        shown.stream().mapToDouble(size -> 1.0 / size.rungs()).toArray(),
        shown.stream().map(quantity).mapToDouble(Estimate::value).toArray());
  }

  private static boolean doubtful(FiniteGap size) {
    return !size.converged() || size.recheck() == Recheck.UNCONFIRMED;
  }
}
