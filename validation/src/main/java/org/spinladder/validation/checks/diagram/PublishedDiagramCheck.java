package org.spinladder.validation.checks.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.spinladder.validation.Tolerance.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.reference.ReferenceTable;
import org.spinladder.validation.reference.ReferenceTable.Row;

/** The build copies the scan file and its table from docs/phase-diagram, so these are the same. */
@Checks("The published phase diagram")
final class PublishedDiagramCheck {
  private static final String SOURCE =
      "regression baseline: docs/phase-diagram/gaps.csv; if the change is meant, run its scan again";

  /** Up to this α/π, a converged row takes seconds; the others can take a minute. */
  private static final double CHEAP_ALPHA = 0.2;

  /** Twice what makes a plateau open, so that no other start can move it across that line. */
  private static final double CLEARLY_OPEN = 4;

  @Test
  @DisplayName("The table has a row for each point and fraction of its scan file")
  void isComplete(Evidence evidence, @TempDir Path folder) throws IOException {
    ScanFile file = scanFile(folder);
    List<String> wanted = new ArrayList<>();
    for (Angle alpha : file.alphas()) {
      for (Angle beta : file.betas()) {
        file.fractions().forEach(f -> wanted.add(name(alpha.overPi(), beta.overPi(), f)));
      }
    }
    List<String> held = rows().stream().map(PublishedDiagramCheck::name).toList();
    evidence.equal("rows", held.size(), wanted.size(), "docs/phase-diagram/scan.toml");
    wanted.removeAll(held);
    evidence.equal("missing rows", wanted, List.of(), "docs/phase-diagram/scan.toml");
  }

  @Test
  @DisplayName("A seeded sample of its rows comes out the same when solved afresh")
  void isNotStale(Run run, Evidence evidence, @TempDir Path folder) throws IOException {
    ScanFile file = scanFile(folder);
    List<Row> rows = new ArrayList<>(rows());
    if (run.tier() == Tier.QUICK) {
      rows.removeIf(row -> row.number("alpha") > CHEAP_ALPHA || !converged(row));
    }
    Collections.shuffle(rows, run.random("published diagram"));
    for (Row row : rows.subList(0, run.size(2, 6))) {
      compare(row, solve(row, file, run), evidence);
    }
  }

  private static PlateauGap solve(Row row, ScanFile file, Run run) {
    Runner runner =
        Runner.standard()
            .seed(run.seed())
            .threads(1)
            .maxBondDimension(file.accuracy().bondDimension());
    GapPlan plan =
        new GapPlan(
            row.couplings(),
            file.model().periodic(),
            Fraction.parse(row.text("fraction")),
            file.rungs(),
            file.accuracy().adaptive());
    return (plan.adaptive() ? runner : runner.tolerance(file.accuracy().tolerance()))
        .gap(plan)
        .result();
  }

  private static void compare(Row row, PlateauGap now, Evidence evidence) {
    String name = name(row);
    evidence.parameter(
        name,
        "published as %s, now %s%s"
            .formatted(
                row.text("verdict"), now.verdict(), now.converged() ? "" : ", not converged"));
    agree(name + ", gap", now.gap().limit(), row.number("gap"), row.number("error"), evidence);
    agree(name + ", width", now.width(), row.number("width"), row.number("widthError"), evidence);
    String verdict = now.verdict().toString();
    boolean clear =
        row.text("verdict").equals("open")
            && row.number("width") > CLEARLY_OPEN * row.number("widthError");
    if (clear || !List.of(verdict, row.text("verdict")).contains("unresolved")) {
      evidence.equal(name + ", verdict", verdict, row.text("verdict"), SOURCE);
    }
  }

  private static void agree(
      String what, Estimate now, double value, double error, Evidence evidence) {
    evidence
        .that(what, now.value())
        .isCloseTo(value, SOURCE, within(error + now.error(), "the two error bars must meet"));
  }

  private static boolean converged(Row row) {
    return Boolean.parseBoolean(row.text("converged"));
  }

  private static String name(Row row) {
    return name(row.number("alpha"), row.number("beta"), Fraction.parse(row.text("fraction")));
  }

  private static String name(double alpha, double beta, Fraction fraction) {
    return "%s at α = %sπ, β = %sπ".formatted(fraction, (float) alpha, (float) beta);
  }

  private static List<Row> rows() throws IOException {
    return new ReferenceTable(SOURCE, text("gaps.csv")).rows();
  }

  private static ScanFile scanFile(Path folder) throws IOException {
    return ScanFile.read(Files.writeString(folder.resolve("scan.toml"), text("scan.toml")));
  }

  private static String text(String name) throws IOException {
    try (var in = PublishedDiagramCheck.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
