package org.spinladder.validation.checks.landmarks;

import static java.util.Objects.requireNonNull;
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
 * Landmark L8, and the first half of L7: a plateau ends near α = 0.35π, which is read as within
 * 0.05π, twice the spread of the paper's own values for L4.
 *
 * @param plane the published scan
 */
record PlateauEnd(PublishedPlane plane, Filling fraction) implements Finding {
  @Override
  public Verdict verdict() {
    return tip().within(0.3, 0.4);
  }

  private Ending tip() {
    return Ending.ofAll(plane.weakRungEnds(fraction).values());
  }

  @Override
  public String text() {
    SortedMap<Double, PublishedPlane.Sample> widest = widest();
    if (widest.isEmpty()) {
      return "The published scan has no point at which the %s plateau is open.".formatted(fraction);
    }
    PublishedPlane.Sample last = requireNonNull(widest.get(widest.lastKey()));
    return "Towards large α the %s plateau is %s. Its width is %s J∥ at %s."
        .formatted(fraction, tip(), last.width(), last.point());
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
