package org.spinladder.reports.figure;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.scan.ScanRow;

/** Where in the (α, β) plane the plateaux are open. */
public final class PhaseDiagramFigure {
  /** The distance between the markers of two fractions at one point, as a share of the α axis. */
  private static final double SPACING = 0.022;

  private PhaseDiagramFigure() {}

  /** The rows of one fraction, with a marker for each verdict. */
  public static Figure of(String title, List<ScanRow> rows) {
    Figure figure = plane(title);
    for (PlateauVerdict verdict : PlateauVerdict.values()) {
      figure =
          mark(
              figure,
              verdict.toString(),
              where(rows, row -> row.plateau().verdict() == verdict),
              row -> 0);
    }
    return markDoubtful(figure, rows, row -> 0);
  }

  /** The open and the unresolved plateaux of all fractions, side by side at each point. */
  public static Figure overlay(String title, List<ScanRow> rows) {
    List<Fraction> fractions =
        rows.stream().map(PhaseDiagramFigure::fraction).distinct().sorted().toList();
    double step = step(rows, fractions.size());
    double middle = (fractions.size() - 1) / 2.0;
    ToDoubleFunction<ScanRow> shift = row -> step * (fractions.indexOf(fraction(row)) - middle);
    Figure figure = plane(title);
    for (Fraction fraction : fractions) {
      Predicate<ScanRow> open =
          row -> fraction(row).equals(fraction) && row.plateau().verdict() == PlateauVerdict.OPEN;
      figure = mark(figure, fraction + " open", where(rows, open), shift);
    }
    Predicate<ScanRow> unresolved = row -> row.plateau().verdict() == PlateauVerdict.UNRESOLVED;
    return markDoubtful(mark(figure, "unresolved", where(rows, unresolved), shift), rows, shift);
  }

  private static Figure markDoubtful(
      Figure figure, List<ScanRow> rows, ToDoubleFunction<ScanRow> shift) {
    List<ScanRow> doubtful = where(rows, row -> !row.plateau().converged());
    return doubtful.isEmpty() ? figure : mark(figure, "not converged", doubtful, shift);
  }

  /** Narrow enough that the markers of one point stay apart from those of the next. */
  private static double step(List<ScanRow> rows, int fractions) {
    double[] alphas =
        rows.stream().mapToDouble(row -> row.alpha().overPi()).distinct().sorted().toArray();
    double axis = Math.max(0.5, alphas[alphas.length - 1]) - Math.min(0, alphas[0]);
    return IntStream.range(1, alphas.length)
        .mapToDouble(i -> (alphas[i] - alphas[i - 1]) / (fractions + 1))
        .reduce(SPACING * axis, Math::min);
  }

  private static Figure plane(String title) {
    return Figure.of(
        title, Axis.linear("α / π").spanning(0, 0.5), Axis.linear("β / π").spanning(0, 0.5));
  }

  private static Figure mark(
      Figure figure, String name, List<ScanRow> rows, ToDoubleFunction<ScanRow> shift) {
    return figure.points(
        name,
        rows.stream().mapToDouble(row -> row.alpha().overPi() + shift.applyAsDouble(row)).toArray(),
        rows.stream().mapToDouble(row -> row.beta().overPi()).toArray());
  }

  private static List<ScanRow> where(List<ScanRow> rows, Predicate<ScanRow> condition) {
    return rows.stream().filter(condition).toList();
  }

  private static Fraction fraction(ScanRow row) {
    return row.plateau().plan().fraction();
  }
}
