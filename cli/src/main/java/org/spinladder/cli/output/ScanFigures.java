package org.spinladder.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.figure.PhaseDiagramFigure;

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
    }
    if (drawn()) {
      for (Fraction fraction : file.fractions()) {
        String name = fraction.toString().replace('/', '-');
        Diagram own = diagram.of(fraction);
        files.addAll(draw("diagram-" + name, figureOf(fraction, own), own.rows()));
        cuts(fraction, name, own).forEach(cut -> files.add(cut.unlisted()));
      }
      files.addAll(
          draw(
              "diagram",
              PhaseDiagramFigure.overlay("Plateaux" + caption(), diagram),
              diagram.grid()));
    }
    return files;
  }

  private Figure figureOf(Fraction fraction, Diagram own) {
    return own.grid().stream().anyMatch(row -> row.dimers().isPresent())
        ? PhaseDiagramFigure.ofZeroField("Phases at M = 0" + caption(), own)
        : PhaseDiagramFigure.of("Plateau at " + fraction + caption(), own);
  }

  /** The gap against β, for each α. */
  private List<ResultFile> cuts(Fraction fraction, String name, Diagram own) {
    List<ResultFile> files = new ArrayList<>();
    if (file.betas().size() < SHORTEST_CUT || file.alphas().size() > MOST_CUTS) {
      return files;
    }
    for (Angle alpha : file.alphas()) {
      List<ScanRow> cut = own.rows().stream().filter(row -> row.alpha().equals(alpha)).toList();
      String at = Digits.brief(alpha.overPi());
      Figure figure =
          CutFigure.ofPlateau(
              "Plateau at %s, α = %sπ%s".formatted(fraction, at, caption()),
              "β / π",
              cut.stream()
                  .map(row -> new CutFigure.At<>(row.beta().overPi(), row.plateau()))
                  .toList());
      files.addAll(draw("cuts/gap-%s-alpha%spi".formatted(name, at), figure, cut));
    }
    return files;
  }

  private static List<ResultFile> draw(String name, Figure figure, List<ScanRow> rows) {
    return ResultFile.figure(name, figure, GapTable.of(rows).csv()).stream()
        .map(one -> one.name().endsWith(".svg") ? one : one.unlisted())
        .toList();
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
