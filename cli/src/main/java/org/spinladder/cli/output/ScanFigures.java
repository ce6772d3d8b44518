package org.spinladder.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.phasediagram.scan.ScanModel;
import org.spinladder.phasediagram.scan.ScanRow;
import org.spinladder.reports.BoundaryTable;
import org.spinladder.reports.GapTable;
import org.spinladder.reports.InfiniteTable;
import org.spinladder.reports.OutlineTable;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.FieldCutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.figure.PhaseDiagramFigure;
import org.spinladder.reports.figure.RegionFigure;
import org.spinladder.reports.figure.WidthMapFigure;

/** The tables and the diagrams of a scan. */
record ScanFigures(ScanFile file, Diagram diagram) {
  /** Beyond this many points, markers would only cover each other. */
  static final int MOST_DRAWN = 10_000;

  private static final int SHORTEST_CUT = 3;
  private static final int MOST_CUTS = 20;

  boolean drawn() {
    return file.alphas().size() * file.betas().size() <= MOST_DRAWN;
  }

  /** The result names the tables, and the SVG of each diagram. */
  List<ResultFile> files() {
    List<ResultFile> files = new ArrayList<>();
    files.add(ResultFile.text(Scan.TABLE, () -> GapTable.of(diagram.grid()).csv()));
    if (file.infinite()) {
      files.add(ResultFile.text("edges.csv", () -> InfiniteTable.of(diagram.rows()).csv()));
    }
    if (file.resolution().isPresent()) {
      files.add(ResultFile.text("boundaries.csv", () -> BoundaryTable.of(diagram).csv()));
      files.add(ResultFile.text("onsets.csv", () -> BoundaryTable.ofOnsets(diagram).csv()));
    }
    if (spansAnArea()) {
      files.add(ResultFile.text("outlines.csv", () -> OutlineTable.of(diagram).csv()));
    }
    if (drawn()) {
      file.fractions().forEach(fraction -> files.addAll(diagrams(fraction)));
      String title = "Plateaux" + caption();
      Figure overlay =
          spansAnArea()
              ? RegionFigure.overlay(title, diagram)
              : PhaseDiagramFigure.overlay(title, diagram);
      files.addAll(draw("diagram", overlay, GapTable.of(diagram.grid())));
      cutAlphas().forEach(alpha -> cuts(alpha).forEach(cut -> files.add(cut.unlisted())));
    }
    return files;
  }

  /** A grid that is only a line has no regions, and its diagrams are those of its points. */
  private boolean spansAnArea() {
    return file.alphas().size() > 1 && file.betas().size() > 1;
  }

  private List<ResultFile> diagrams(Fraction fraction) {
    Diagram own = diagram.of(fraction);
    boolean dimers = own.grid().stream().anyMatch(row -> row.dimers().isPresent());
    String title = (dimers ? "Phases at M = 0" : "Plateau at " + fraction) + caption();
    Figure points =
        dimers ? PhaseDiagramFigure.ofZeroField(title, own) : PhaseDiagramFigure.of(title, own);
    Table rows = GapTable.of(own.rows());
    if (!spansAnArea()) {
      return draw("diagram-" + name(fraction), points, rows);
    }
    Figure regions =
        dimers || fraction.numerator() > 0 ? RegionFigure.of(title, diagram, fraction) : points;
    Figure widths = WidthMapFigure.of("Width at " + fraction + caption(), diagram, fraction);
    return Stream.of(
            draw("diagram-" + name(fraction), regions, rows),
            draw("widths-" + name(fraction), widths, widths.data()),
            draw("points-" + name(fraction), points, rows))
        .flatMap(List::stream)
        .toList();
  }

  /** Every α, or of a larger grid every second, third, and so on. */
  private List<Angle> cutAlphas() {
    int count = file.betas().size() < SHORTEST_CUT ? 0 : file.alphas().size();
    int step = (count + MOST_CUTS - 1) / MOST_CUTS;
    return IntStream.iterate(0, i -> i < count, i -> i + step)
        .mapToObj(file.alphas()::get)
        .toList();
  }

  /** Each gap against β, and on the infinite ladder the fields of all plateaux. */
  private List<ResultFile> cuts(Angle alpha) {
    List<ResultFile> files = new ArrayList<>();
    String at = Digits.brief(alpha.overPi());
    for (Fraction fraction : file.fractions()) {
      List<ScanRow> cut =
          diagram.of(fraction).rows().stream().filter(row -> row.alpha().equals(alpha)).toList();
      Figure figure =
          CutFigure.ofPlateau(
              "Plateau at %s, α = %sπ%s".formatted(fraction, at, caption()),
              "β / π",
              cut.stream()
                  .map(row -> new CutFigure.At<>(row.beta().overPi(), row.plateau()))
                  .toList());
      files.addAll(
          draw("cuts/gap-%s-alpha%spi".formatted(name(fraction), at), figure, GapTable.of(cut)));
    }
    if (file.infinite()) {
      Figure fields =
          FieldCutFigure.of("Plateaux at α = %sπ%s".formatted(at, caption()), diagram, alpha);
      files.addAll(draw("cuts/fields-alpha%spi".formatted(at), fields, fields.data()));
    }
    return files;
  }

  private static List<ResultFile> draw(String name, Figure figure, Table data) {
    return Stream.concat(
            ResultFile.figure(name, figure, data.csv()).stream(),
            Stream.of(ResultFile.pdf(name, figure)))
        .map(one -> one.name().endsWith(".svg") ? one : one.unlisted())
        .toList();
  }

  private static String name(Fraction fraction) {
    return fraction.toString().replace('/', '-');
  }

  private String caption() {
    ScanModel model = file.model();
    return (model.periodic() ? ", rings" : "")
        + (file.infinite() ? ", infinite ladder" : ", N ≤ " + Collections.max(file.rungs()))
        + (model.jcross() == 0 ? "" : ", J× = " + Digits.brief(model.jcross()))
        + (model.delta() == 1 ? "" : ", Δ = " + Digits.brief(model.delta()))
        + (model.effective() == 0 ? "" : ", effective chain of order " + model.effective());
  }
}
