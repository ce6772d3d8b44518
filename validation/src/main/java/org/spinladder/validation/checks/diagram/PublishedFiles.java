package org.spinladder.validation.checks.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.InfiniteSummary;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.order.BulkOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.phasediagram.order.OrderVerdict;
import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.ScanOnset;
import org.spinladder.phasediagram.scan.ScanRow;
import org.spinladder.validation.reference.ReferenceTable;
import org.spinladder.validation.reference.ReferenceTable.Row;

/** The scan file and the tables of docs/phase-diagram, which the build copies to this package. */
public final class PublishedFiles {
  private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

  private PublishedFiles() {}

  /** The content of one of them. */
  public static String text(String name) {
    try (InputStream in = PublishedFiles.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Row> rows(String name) {
    return new ReferenceTable(name, text(name)).rows();
  }

  /** The rows and onsets, as the scan gave them. */
  static Diagram diagram() {
    Set<List<String>> onGrid =
        rows("gaps.csv").stream().map(PublishedFiles::key).collect(Collectors.toSet());
    List<ScanRow> grid = new ArrayList<>();
    List<ScanRow> midpoints = new ArrayList<>();
    for (Row row : rows("edges.csv")) {
      (onGrid.contains(key(row)) ? grid : midpoints).add(scanRow(row));
    }
    List<ScanOnset> onsets =
        rows("onsets.csv").stream()
            .map(
                row ->
                    new ScanOnset(
                        Angle.ofPi(row.number("alpha")),
                        Fraction.parse(row.text("fraction")),
                        estimate(row, "beta"),
                        Boolean.parseBoolean(row.text("converged"))))
            .toList();
    return new Diagram(grid, midpoints, List.of(), onsets);
  }

  private static List<String> key(Row row) {
    return List.of(row.text("alpha"), row.text("beta"), row.text("fraction"));
  }

  private static ScanRow scanRow(Row row) {
    Angle alpha = Angle.ofPi(row.number("alpha"));
    Angle beta = Angle.ofPi(row.number("beta"));
    Fraction fraction = Fraction.parse(row.text("fraction"));
    InfiniteSummary summary =
        new InfiniteSummary(
            estimate(row, "from"),
            estimate(row, "to"),
            estimate(row, "width"),
            PlateauVerdict.valueOf(row.text("verdict").toUpperCase(Locale.ROOT)),
            "as published",
            row.integer("bondDimension"),
            row.number("correlationLength"),
            estimate(row, "luttingerParameter"),
            names(row.text("orders")),
            names(row.text("unresolvedOrders")),
            Boolean.parseBoolean(row.text("chiral")));
    GapPlan plan =
        new GapPlan(
            Couplings.ofAngles(alpha, beta), false, fraction, List.of(fraction.denominator()));
    return new ScanRow(
        alpha,
        beta,
        PlateauGap.ofInfinite(plan, summary, summary.verdict() != PlateauVerdict.UNRESOLVED),
        Optional.of(dimers(summary)).filter(order -> fraction.numerator() == 0));
  }

  private static BulkOrder dimers(InfiniteSummary summary) {
    String name = OrderParameter.COLUMNAR_DIMER.toString();
    OrderVerdict unordered =
        summary.unresolvedOrders().contains(name) ? OrderVerdict.UNRESOLVED : OrderVerdict.ABSENT;
    OrderVerdict verdict = summary.orders().contains(name) ? OrderVerdict.ORDERED : unordered;
    return new BulkOrder(verdict, NONE, NONE, summary.reason());
  }

  private static List<String> names(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split("; ", -1));
  }

  private static Estimate estimate(Row row, String column) {
    return row.text(column).isEmpty() || row.text(column + "Error").isEmpty()
        ? NONE
        : new Estimate(row.number(column), row.number(column + "Error"));
  }
}
