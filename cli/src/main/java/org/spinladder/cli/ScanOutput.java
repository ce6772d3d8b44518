package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.phasediagram.scan.ScanModel;
import org.spinladder.phasediagram.scan.ScanRow;
import org.spinladder.reports.BoundaryTable;
import org.spinladder.reports.GapTable;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.figure.PhaseDiagramFigure;

/** Writes the table and the diagrams of a scan. */
record ScanOutput(ScanFile file, Scan scan, Consumer<String> notes) {
  /** Beyond this many points, markers would only cover each other. */
  private static final int MOST_DRAWN = 10_000;

  private static final int SHORTEST_CUT = 3;
  private static final int MOST_CUTS = 20;

  /** Returns the tables, and the SVG of each diagram. */
  List<Path> write(Diagram diagram) {
    List<Path> files = new ArrayList<>();
    files.add(write(Scan.TABLE, GapTable.of(diagram.grid()).csv()));
    if (file.resolution().isPresent()) {
      files.add(write("boundaries.csv", BoundaryTable.of(diagram).csv()));
    }
    if (file.alphas().size() * file.betas().size() > MOST_DRAWN) {
      notes.accept("No diagram is drawn of more than " + MOST_DRAWN + " points.");
      return files;
    }
    for (Fraction fraction : file.fractions()) {
      String name = fraction.toString().replace('/', '-');
      Diagram own = diagram.of(fraction);
      files.add(draw("diagram-" + name, figureOf(fraction, own), own.rows()));
      drawCuts(fraction, name, own);
    }
    Figure overlay = PhaseDiagramFigure.overlay("Plateaux" + caption(), diagram);
    files.add(draw("diagram", overlay, diagram.grid()));
    if (FigureFiles.png(overlay).isEmpty()) {
      notes.accept(FigureFiles.NO_PNG);
    }
    return files;
  }

  private Figure figureOf(Fraction fraction, Diagram own) {
    return own.grid().stream().anyMatch(row -> row.dimers().isPresent())
        ? PhaseDiagramFigure.ofZeroField("Phases at M = 0" + caption(), own)
        : PhaseDiagramFigure.of("Plateau at " + fraction + caption(), own);
  }

  /** The gap against β, for each α. */
  private void drawCuts(Fraction fraction, String name, Diagram own) {
    if (file.betas().size() < SHORTEST_CUT || file.alphas().size() > MOST_CUTS) {
      return;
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
      draw("cuts/gap-%s-alpha%spi".formatted(name, at), figure, cut);
    }
  }

  private Path draw(String name, Figure figure, List<ScanRow> rows) {
    write(name + ".csv", GapTable.of(rows).csv());
    FigureFiles.png(figure).ifPresent(image -> scan.write(name + ".png", image));
    return write(name + ".svg", figure.svg());
  }

  private Path write(String name, String text) {
    return scan.write(name, text.getBytes(UTF_8));
  }

  private String caption() {
    ScanModel model = file.model();
    return (model.periodic() ? ", rings" : "")
        + (", N ≤ " + Collections.max(file.rungs()))
        + (model.jcross() == 0 ? "" : ", J× = " + Digits.brief(model.jcross()))
        + (model.delta() == 1 ? "" : ", Δ = " + Digits.brief(model.delta()))
        + (model.effective() == 0 ? "" : ", effective chain of order " + model.effective());
  }
}
