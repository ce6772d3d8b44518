package org.spinladder.validation.checks.landmarks;

import static java.util.Objects.requireNonNull;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;
import static org.spinladder.validation.checks.landmarks.Landmark.TWO_THIRDS;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;

/**
 * Landmark L6.
 *
 * @param third where the 1/3 plateau ends as β rises, by α
 * @param twoThirds the same for 2/3
 * @param mechanism which terms of the second order move them
 */
record UpperBoundaries(
    SortedMap<Double, Ending> third, SortedMap<Double, Ending> twoThirds, Table mechanism)
    implements Finding {
  /** The paper argues from quasi-spins, which it trusts up to near where it has 2/3 end. */
  private static final double LAST_ALPHA = 0.3;

  static UpperBoundaries of(PublishedPlane plane, Table mechanism) {
    double beyond = Math.nextUp(LAST_ALPHA);
    return new UpperBoundaries(
        plane.upperBoundary(THIRD).headMap(beyond),
        plane.upperBoundary(TWO_THIRDS).headMap(beyond),
        mechanism);
  }

  /** Corrected if they part as claimed, but one of them goes the other way. */
  @Override
  public Verdict verdict() {
    Verdict directions =
        Finding.both(
            Finding.of(falls(third), rises(third)), Finding.of(rises(twoThirds), falls(twoThirds)));
    return directions == Verdict.CORRECTED && parted().isEmpty() ? Verdict.UNRESOLVED : directions;
  }

  /** Whether it is shown to lie lower at some α than at the smallest. */
  private static boolean falls(SortedMap<Double, Ending> boundary) {
    return boundary.values().stream().anyMatch(at -> at.before(first(boundary)));
  }

  private static boolean rises(SortedMap<Double, Ending> boundary) {
    return boundary.values().stream().anyMatch(at -> first(boundary).before(at));
  }

  private static Ending first(SortedMap<Double, Ending> boundary) {
    return requireNonNull(boundary.get(boundary.firstKey()));
  }

  /** The smallest α at which 1/3 is shown to end below 2/3. */
  private Optional<Double> parted() {
    return third.entrySet().stream()
        .filter(
            at ->
                Optional.ofNullable(twoThirds.get(at.getKey()))
                    .filter(at.getValue()::before)
                    .isPresent())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  @Override
  public String text() {
    return course("1/3", third)
        + " "
        + course("2/3", twoThirds)
        + parted()
            .map(at -> " They are shown to be apart at α = " + Numbers.pi(at) + ".")
            .orElse("");
  }

  private static String course(String name, SortedMap<Double, Ending> boundary) {
    String subject = "The upper boundary of " + name;
    if (falls(boundary) == rises(boundary)) {
      return subject + " shows no one direction.";
    }
    Ending first = first(boundary);
    double last =
        boundary.entrySet().stream()
            .filter(at -> at.getValue().before(first) || first.before(at.getValue()))
            .mapToDouble(Map.Entry::getKey)
            .max()
            .orElseThrow();
    return "%s moves %s: in β it is %s for α = %s, and %s for α = %s."
        .formatted(
            subject,
            falls(boundary) ? "down" : "up",
            first,
            Numbers.pi(boundary.firstKey()),
            boundary.get(last),
            Numbers.pi(last));
  }

  @Override
  public Section addTo(Section section) {
    Figure figure = Figure.of("Upper boundaries at strong rungs", Point.ALPHA, Point.BETA);
    return section
        .figure(
            draw(draw(figure, "1/3", third), "2/3", twoThirds),
            "From the published scan. A bar runs from the last open point to the first closed one.")
        .table(mechanism);
  }

  private static Figure draw(Figure figure, String name, SortedMap<Double, Ending> boundary) {
    return CutFigure.series(
        figure,
        name,
        boundary.entrySet().stream().map(at -> new At<>(at.getKey(), at.getValue())).toList(),
        at ->
            new Estimate(
                (at.firstClosed() + at.lastOpen()) / 2, (at.firstClosed() - at.lastOpen()) / 2));
  }
}
