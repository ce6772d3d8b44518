package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.validation.checks.landmarks.Landmark.FRACTIONS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * Landmark L9, on the lines of the published grid that enclose β = 3π/16.
 *
 * @param lines the plateaux at 1/3, 1/2 and 2/3 at each of their points
 */
record Suppression(Map<Point, List<PublishedPlane.Sample>> lines) implements Finding {
  private static final Point CLAIMED = new Point(3.0 / 8, 3.0 / 16);

  /** In α/π, as for {@link PlateauEnd}, and with room for rounding. */
  private static final double NEAR = 0.05 + 1e-9;

  static Suppression of(PublishedPlane plane) {
    TreeSet<Double> betas = new TreeSet<>();
    plane.grid().forEach(row -> betas.add(row.point().beta()));
    List<Double> enclosing =
        Arrays.asList(betas.floor(CLAIMED.beta()), betas.ceiling(CLAIMED.beta()));
    return new Suppression(
        FRACTIONS.stream()
            .flatMap(plane::rows)
            .filter(row -> enclosing.contains(row.point().beta()))
            .collect(groupingBy(PublishedPlane.Sample::point)));
  }

  /**
   * Corrected if one stays open everywhere near the point, but all close elsewhere on the lines.
   */
  @Override
  public Verdict verdict() {
    List<Point> near = lines.keySet().stream().filter(Suppression::isNear).toList();
    Verdict there =
        Finding.of(
            near.stream().anyMatch(this::allClosed),
            !near.isEmpty() && near.stream().allMatch(this::anyOpen));
    return there == Verdict.NOT_REPRODUCED && lines.keySet().stream().anyMatch(this::allClosed)
        ? Verdict.CORRECTED
        : there;
  }

  private static boolean isNear(Point point) {
    return Math.abs(point.alpha() - CLAIMED.alpha()) <= NEAR;
  }

  private boolean allClosed(Point point) {
    return at(point).stream().filter(row -> row.is(CLOSED)).count() == FRACTIONS.size();
  }

  private boolean anyOpen(Point point) {
    return at(point).stream().anyMatch(row -> row.is(OPEN));
  }

  private List<PublishedPlane.Sample> at(Point point) {
    return lines.getOrDefault(point, List.of());
  }

  @Override
  public String text() {
    Point nearest = byDistance().findFirst().orElseThrow();
    String widths =
        at(nearest).stream()
            .map(row -> row.width() + " at " + row.fraction())
            .collect(joining(", "));
    return "At %s the widths in units of J∥ are: %s. %s"
        .formatted(
            nearest,
            widths,
            byDistance()
                .filter(this::allClosed)
                .findFirst()
                .map(point -> "The nearest point at this β with all three closed is " + point + ".")
                .orElse("No point at this β is shown to have all three closed."));
  }

  private Stream<Point> byDistance() {
    return lines.keySet().stream()
        .sorted(
            Comparator.comparingDouble(
                    (Point p) -> Math.hypot(p.alpha() - CLAIMED.alpha(), p.beta() - CLAIMED.beta()))
                .thenComparingDouble(Point::alpha)
                .thenComparingDouble(Point::beta));
  }

  @Override
  public Section addTo(Section section) {
    Table table = Table.of("Published widths in units of J∥", "α/π", "β/π", "1/3", "1/2", "2/3");
    for (Point point :
        byDistance()
            .filter(Suppression::isNear)
            .sorted(Comparator.comparingDouble(Point::beta).thenComparingDouble(Point::alpha))
            .toList()) {
      Stream<Object> widths = at(point).stream().map(PublishedPlane.Sample::width);
      table = table.row(Stream.concat(Stream.of(point.alpha(), point.beta()), widths).toArray());
    }
    return section.table(table);
  }
}
