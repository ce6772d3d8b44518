package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.model.infinite.Filling;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;

/**
 * Landmark L8, and the first half of L7: a plateau ends near α = 0.35π.
 *
 * @param plane the published scan
 */
record PlateauEnd(PublishedPlane plane, Filling fraction) implements Finding {
  @Override
  public Verdict verdict() {
    // Written out, since 0.35 ∓ Landmark.NEAR would miss the grid's points by rounding.
    return tip().within(0.3, 0.4);
  }

  private Ending tip() {
    return Ending.ofAll(plane.weakRungEnds(fraction).values());
  }

  @Override
  public String text() {
    Ending tip = tip();
    String text = "As α rises, the %s plateau is last %s.".formatted(fraction, tip);
    return widest().values().stream()
        .reduce((earlier, later) -> later)
        .map(last -> text + " At %s its width is %s J∥.".formatted(last.point(), last.width()))
        .orElse(text);
  }

  @Override
  public Section addTo(Section section) {
    Figure figure =
        Figure.of(
            "The largest width of the " + fraction + " plateau",
            Point.ALPHA.spanning(0, 0.5),
            Axis.linear("width / J∥").column("widthOverLegs").spanning(0, 0));
    var points = widest().entrySet().stream().map(at -> new At<>(at.getKey(), at.getValue()));
    return section.figure(
        CutFigure.series(figure, "over all β", points.toList(), row -> row.width().size()),
        "From the published scan, at each α at which the plateau is open.");
  }

  /** The widest open row at each α. */
  private SortedMap<Double, PublishedPlane.Sample> widest() {
    SortedMap<Double, PublishedPlane.Sample> widest = new TreeMap<>();
    plane
        .rows(fraction)
        .filter(row -> row.is(OPEN))
        .sorted(Comparator.comparingDouble(row -> row.width().size().value()))
        .forEach(row -> widest.put(row.point().alpha(), row));
    return widest;
  }
}
