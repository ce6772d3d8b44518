package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.validation.checks.diagram.PublishedFiles;
import org.spinladder.validation.reference.ReferenceTable;
import org.spinladder.validation.reference.ReferenceTable.Row;

/**
 * The published scan of the plane, which the build copies from docs/phase-diagram.
 *
 * @param grid the rows of its table
 * @param traced the points between them, with which it traced the boundaries
 */
record PublishedPlane(List<Sample> grid, List<Sample> traced) {
  /**
   * One plateau at one point.
   *
   * @param width unresolved unless its run converged
   * @param orders the names of those that survive
   */
  record Sample(Point point, Filling fraction, Width width, String orders) {
    boolean is(PlateauVerdict verdict) {
      return width.verdict() == verdict;
    }
  }

  static PublishedPlane read() {
    return parse(PublishedFiles.text("gaps.csv"), PublishedFiles.text("edges.csv"));
  }

  /** The first table has the grid, and the second every point of the infinite ladder. */
  static PublishedPlane parse(String gaps, String edges) {
    Map<List<Object>, Sample> solved = new HashMap<>();
    for (Row row : rows(edges)) {
      Sample sample = sample(row, row.text("verdict"), row.text("orders"));
      solved.put(List.of(sample.point, sample.fraction), sample);
    }
    List<Sample> grid = new ArrayList<>();
    for (Row row : rows(gaps)) {
      Sample unresolved = sample(row, "unresolved", "");
      Sample found = solved.remove(List.of(unresolved.point, unresolved.fraction));
      grid.add(found != null && Boolean.parseBoolean(row.text("converged")) ? found : unresolved);
    }
    return new PublishedPlane(grid, List.copyOf(solved.values()));
  }

  /** The rows of one fraction. */
  Stream<Sample> rows(Filling fraction) {
    return grid.stream().filter(sample -> sample.fraction.equals(fraction));
  }

  /** The points of the grid at which a plateau is open and shows an order whose name has a text. */
  List<Point> ordered(Filling fraction, String order) {
    return rows(fraction)
        .filter(sample -> sample.is(OPEN) && sample.orders.contains(order))
        .map(Sample::point)
        .toList();
  }

  /** Where a plateau ends as β rises, at each α of the grid at which it is open. */
  SortedMap<Double, Ending> upperBoundary(Filling fraction) {
    return endings(fraction, Point::alpha, Point::beta);
  }

  /** Where it ends as α rises, at each β of the grid at which it is open. */
  SortedMap<Double, Ending> weakRungEnds(Filling fraction) {
    return endings(fraction, Point::beta, Point::alpha);
  }

  private SortedMap<Double, Ending> endings(
      Filling fraction, ToDoubleFunction<Point> fixed, ToDoubleFunction<Point> rising) {
    Map<Double, SortedMap<Double, PlateauVerdict>> lines = new HashMap<>();
    rows(fraction).forEach(row -> lines.put(fixed.applyAsDouble(row.point), new TreeMap<>()));
    for (Sample sample : Stream.concat(traced.stream(), grid.stream()).toList()) {
      SortedMap<Double, PlateauVerdict> line = lines.get(fixed.applyAsDouble(sample.point));
      if (line != null && sample.fraction.equals(fraction)) {
        line.put(rising.applyAsDouble(sample.point), sample.width.verdict());
      }
    }
    SortedMap<Double, Ending> endings = new TreeMap<>();
    lines.forEach((at, line) -> endings.put(at, Ending.of(line)));
    endings.values().removeIf(ending -> Double.isNaN(ending.lastOpen()));
    return endings;
  }

  private static Sample sample(Row row, String word, String orders) {
    Point point = new Point(row.number("alpha"), row.number("beta"));
    PlateauVerdict verdict = PlateauVerdict.valueOf(word.toUpperCase(Locale.ROOT));
    Estimate size =
        verdict == PlateauVerdict.UNRESOLVED
            ? Numbers.NONE
            : new Estimate(row.number("width"), row.number("widthError"));
    Width width = new Width(Numbers.times(size, 1 / point.legs()), verdict, false);
    return new Sample(point, Filling.parse(row.text("fraction")), width, orders);
  }

  private static List<Row> rows(String csv) {
    return new ReferenceTable("docs/phase-diagram", csv).rows();
  }
}
