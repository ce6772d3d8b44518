package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.internal.LimitFit;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;

/**
 * Landmark L5. Turning every quasi-spin over maps 1/3 onto 2/3. Where that is a symmetry, the two
 * plateaux have the same width at every β, and so the same boundaries.
 *
 * @param differences by β: the width at 2/3 less that at 1/3, in units of J∥, by falling α
 * @param onset in units of π, of both plateaux on the first-order chain
 */
record Inversion(SortedMap<Double, List<At<Estimate>>> differences, Estimate onset)
    implements Finding {
  @Override
  public Verdict verdict() {
    return differences.values().stream()
        .map(Inversion::vanishes)
        .reduce(Finding::both)
        .orElseThrow();
  }

  /** A limit of zero counts only if its error is well below the difference that was to vanish. */
  private static Verdict vanishes(List<At<Estimate>> cut) {
    Estimate limit = limit(cut);
    double size = Math.abs(limit.value());
    return Finding.of(
        size <= limit.error() && 2 * limit.error() < Math.abs(cut.get(0).result().value()),
        size > 2 * limit.error());
  }

  private static Estimate limit(List<At<Estimate>> cut) {
    return LimitFit.of(cut, At::x, At::result).limit();
  }

  @Override
  public String text() {
    return differences.entrySet().stream()
            .map(
                at ->
                    "at β = %s from %s to %s"
                        .formatted(
                            Numbers.pi(at.getKey()),
                            Numbers.of(at.getValue().get(0).result()),
                            Numbers.of(limit(at.getValue()))))
            .collect(
                joining(
                    ", and ",
                    "As α goes from 0.025π to 0, the difference of the two widths in units of J∥ goes ",
                    "."))
        + " At first order both open at β = %s.".formatted(Numbers.pi(onset));
  }

  @Override
  public Section addTo(Section section) {
    Figure figure =
        Figure.of(
            "The width at 2/3 less that at 1/3",
            Point.ALPHA.spanning(0, 0),
            Axis.linear("difference / J∥").column("differenceOverLegs").spanning(0, 0));
    for (Map.Entry<Double, List<At<Estimate>>> at : differences.entrySet()) {
      String name = "β = " + Numbers.pi(at.getKey());
      figure = CutFigure.series(figure, name, at.getValue(), Function.identity());
    }
    return section.figure(figure, "On the infinite ladder.");
  }
}
