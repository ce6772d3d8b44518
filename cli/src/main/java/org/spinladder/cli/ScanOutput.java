package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.phasediagram.scan.ScanModel;
import org.spinladder.phasediagram.scan.ScanRow;
import org.spinladder.reports.GapTable;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.figure.PhaseDiagramFigure;

/** Writes the table and the diagrams of a scan. */
record ScanOutput(ScanFile file, Scan scan, Consumer<String> notes) {
  /** Beyond this many points, markers would only cover each other. */
  private static final int MOST_DRAWN = 10_000;

  /** Returns the table, and the SVG of each diagram. */
  List<Path> write(List<ScanRow> rows) {
    List<Path> files = new ArrayList<>(List.of(write(Scan.TABLE, GapTable.of(rows).csv())));
    if (rows.size() / file.fractions().size() > MOST_DRAWN) {
      notes.accept("No diagram is drawn of more than " + MOST_DRAWN + " points.");
      return files;
    }
    for (Fraction fraction : file.fractions()) {
      List<ScanRow> own =
          rows.stream().filter(row -> row.plateau().plan().fraction().equals(fraction)).toList();
      Figure figure = PhaseDiagramFigure.of("Plateau at " + fraction + caption(), own);
      files.add(draw("diagram-" + fraction.toString().replace('/', '-'), figure, own));
    }
    files.add(draw("diagram", PhaseDiagramFigure.overlay("Plateaux" + caption(), rows), rows));
    return files;
  }

  private Path draw(String name, Figure figure, List<ScanRow> rows) {
    write(name + ".csv", GapTable.of(rows).csv());
    png(name, figure).ifPresent(image -> scan.write(name + ".png", image));
    return write(name + ".svg", figure.svg());
  }

  /** The nodes of a cluster often have no fonts, and Java then fails in one of several ways. */
  private Optional<byte[]> png(String name, Figure figure) {
    try {
      return Optional.of(figure.png());
    } catch (RuntimeException | LinkageError | InternalError e) {
      notes.accept(name + ".png is not written, since Java cannot draw text on this machine.");
      return Optional.empty();
    }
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
