package org.spinladder.validation.checks.diagram;

import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.phasediagram.gap.PlateauVerdict.UNRESOLVED;
import static org.spinladder.validation.Tolerance.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Angle;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.InfiniteSummary;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.phasediagram.scan.ScanRow;
import org.spinladder.reports.figure.RegionFigure;
import org.spinladder.reports.page.Section;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.reference.ReferenceTable.Row;

/** The tables of docs/phase-diagram, against their scan file and against fresh solves. */
@Checks(PublishedDiagramCheck.GROUP)
final class PublishedDiagramCheck {
  static final String GROUP = "The published phase diagram";

  private static final String SOURCE =
      "regression baseline: docs/phase-diagram/gaps.csv; if the change is meant, run its scan again";

  /** A row that had its verdict with this many states takes about a second. */
  private static final int CHEAP_STATES = 27;

  /** Open ladders of these lengths converge within a minute while the rungs are this strong. */
  private static final List<Integer> LONG_LADDERS = List.of(24, 48, 72);

  private static final double STRONG_RUNGS = 0.15;

  /** They hold several correlation lengths if that is at most this many rungs. */
  private static final double SHORT_CORRELATIONS = 4;

  @Test
  @DisplayName("Each point and fraction of the scan file has a row, and no open one is unconverged")
  void isComplete(Evidence evidence, @TempDir Path folder) throws IOException {
    ScanFile file =
        ScanFile.read(
            Files.writeString(folder.resolve("scan.toml"), PublishedFiles.text("scan.toml")));
    List<String> wanted = new ArrayList<>();
    for (Angle alpha : file.alphas()) {
      for (Angle beta : file.betas()) {
        file.fractions().forEach(fraction -> wanted.add(name(alpha, beta, fraction)));
      }
    }
    Diagram diagram = PublishedFiles.diagram();
    List<Row> table = PublishedFiles.rows("gaps.csv");
    evidence.equal("rows", table.size(), wanted.size(), "docs/phase-diagram/scan.toml");
    diagram.grid().forEach(row -> wanted.remove(name(row)));
    evidence.equal("missing rows", wanted, List.of(), "docs/phase-diagram/scan.toml");
    evidence.equal(
        "open rows that did not converge",
        table.stream()
            .filter(row -> row.text("verdict").equals("open"))
            .filter(row -> !Boolean.parseBoolean(row.text("converged")))
            .count(),
        0L,
        "the rule for a verdict");
    evidence.equal(
        "open rows that are chiral",
        diagram.rows().stream()
            .filter(row -> row.plateau().verdict() == OPEN && found(row).chiral())
            .filter(row -> row.fraction().numerator() > 0)
            .map(PublishedDiagramCheck::name)
            .toList(),
        List.of(),
        "the chiral phase is gapless");
    show(diagram, file, evidence);
  }

  @Test
  @DisplayName("A seeded sample of its rows comes out the same when solved afresh")
  void isNotStale(Run run, Evidence evidence, @TempDir Path folder) throws IOException {
    Predicate<ScanRow> affordable =
        row -> run.tier() != Tier.QUICK || found(row).bondDimension() <= CHEAP_STATES;
    for (ScanRow row : sample(affordable, run.size(2, 16), run, "published diagram")) {
      PlateauGap now = scan(row, run, Files.createTempDirectory(folder, "row"));
      compare(row, now, SOURCE, evidence);
      // Another start may leave a row without a verdict, but must not give the opposite one.
      if (now.verdict() != UNRESOLVED) {
        evidence.equal(name(row) + ", verdict", now.verdict(), row.plateau().verdict(), SOURCE);
      }
    }
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("A seeded sample of its plateaux has the widths of long open ladders")
  void agreesWithOpenLadders(Run run, Evidence evidence) {
    Predicate<ScanRow> reachable =
        row ->
            row.plateau().verdict() == OPEN
                && row.fraction().numerator() > 0
                && row.alpha().overPi() <= STRONG_RUNGS
                && found(row).correlationLength() <= SHORT_CORRELATIONS;
    for (ScanRow row : sample(reachable, 3, run, "open ladders")) {
      GapPlan plan =
          new GapPlan(row.plateau().plan().couplings(), false, row.fraction(), LONG_LADDERS, true);
      PlateauGap open = runner(run).gap(plan).result();
      evidence.equal(name(row) + ", converged", open.converged(), true, "what was asked for");
      compare(row, open, "the infinite ladder of docs/phase-diagram/gaps.csv", evidence);
    }
  }

  private static void show(Diagram diagram, ScanFile file, Evidence evidence) {
    evidence.lead(
        Section.titled("The phase diagram")
            .figure(
                RegionFigure.overlay("Magnetization plateaux of the infinite ladder", diagram),
                "From the published scan. Rungs are strong on the left, and frustration grows upwards."));
    Section phases = Section.titled("The phases at each magnetization");
    for (Fraction fraction : file.fractions()) {
      phases =
          phases.figure(
              RegionFigure.of("Phases at M/N = " + fraction, diagram, fraction),
              "The published scan at M/N = %s. Hatching marks where it has no verdict."
                  .formatted(fraction));
    }
    evidence.show(phases);
  }

  /** Of the rows that have a verdict. */
  private static List<ScanRow> sample(Predicate<ScanRow> kind, int size, Run run, String purpose) {
    List<ScanRow> rows = new ArrayList<>(PublishedFiles.diagram().grid());
    rows.removeIf(row -> row.plateau().verdict() == UNRESOLVED || !kind.test(row));
    Collections.shuffle(rows, run.random(purpose));
    return rows.subList(0, size);
  }

  /** By the published scan file, cut down to one row. */
  private static PlateauGap scan(ScanRow row, Run run, Path folder) throws IOException {
    String settings =
        PublishedFiles.text("scan.toml")
            .replaceAll("(?m)^(alpha|beta|fractions) = \\[[^]]*]|^resolution = .*", "");
    String point =
        "alpha = '%s'%nbeta = '%s'%nfractions = ['%s']%n"
            .formatted(row.alpha(), row.beta(), row.fraction());
    Path file = Files.writeString(folder.resolve("scan.toml"), settings + point);
    return runner(run).scan(file, folder).result().diagram().grid().get(0).plateau();
  }

  private static Runner runner(Run run) {
    return Runner.standard().seed(run.seed()).threads(1);
  }

  private static void compare(ScanRow row, PlateauGap now, String source, Evidence evidence) {
    Estimate published = row.plateau().width();
    evidence.parameter(
        name(row), "published as %s, now %s".formatted(row.plateau().verdict(), now.verdict()));
    evidence
        .that(name(row) + ", width", now.width().value())
        .isCloseTo(
            published.value(),
            source,
            within(published.error() + now.width().error(), "the two error bars must meet"));
  }

  private static InfiniteSummary found(ScanRow row) {
    return row.plateau().infinite().orElseThrow();
  }

  private static String name(ScanRow row) {
    return name(row.alpha(), row.beta(), row.fraction());
  }

  private static String name(Angle alpha, Angle beta, Fraction fraction) {
    return "%s at α = %sπ, β = %sπ"
        .formatted(fraction, (float) alpha.overPi(), (float) beta.overPi());
  }
}
