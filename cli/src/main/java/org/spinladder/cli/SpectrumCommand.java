package org.spinladder.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.reports.figure.SpectrumFigure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder spectrum}: exact levels by momentum and parity. */
@Command(
    name = "spectrum",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Lists exact levels by momentum and parity: table, CSV and SVG.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ladder spectrum --rungs 8 --j2 0.6 --periodic",
      "  ladder spectrum --rungs 12 --j1 0.1 --j2 0.06 --periodic --sz 6 --effective 2"
    })
final class SpectrumCommand implements Callable<Integer> {
  private static final String CSV = "spectrum.csv";
  private static final String SVG = "spectrum.svg";

  @Mixin ModelOptions model;

  @Option(names = "--sz", paramLabel = "M", order = 21, description = "Total Sz (default 0).")
  @Nullable Integer sz;

  @Mixin SectorOptions narrowing;

  @Option(
      names = "--levels",
      paramLabel = "n",
      order = 24,
      description = "Levels for each momentum and parity (default 4).")
  int levels = 4;

  @Mixin ToleranceOption tolerance;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description =
          "Where spectrum.csv and spectrum.svg go (default: in ladder-results, named after the model and sector).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    Ladder ladder = model.ladder();
    Sector sector = narrowing.sector(model.sz(sz).orElse(0), ladder);
    RunOptions.requirePositive("--levels", levels);
    Subject subject = model.subject();
    ExactDiagonalization exact = tolerance.exact(ladder.couplings(), run);
    OutputDirectory directory =
        OutputDirectory.of(out, subject.directoryName() + suffix(sector), CSV, SVG);
    LevelList found =
        LevelList.of(
            run.watching(progress -> subject.spectrum(exact.progress(progress), sector, levels)),
            ladder,
            sector);
    String figure = figure(subject, sector, found);
    List<Path> files = List.of(directory.write(CSV, found.csv()), directory.write(SVG, figure));
    return run.print(new Result(subject, sector, found, files));
  }

  private static String suffix(Sector sector) {
    return ("_sz" + sector.sz())
        + sector.parity().map(parity -> "_" + parity).orElse("")
        + (sector.momentum().isPresent() ? "_k" + sector.momentum().getAsInt() : "");
  }

  private static String figure(Subject subject, Sector sector, LevelList found) {
    List<SpectrumFigure.Level> points =
        found.levels().stream()
            .map(
                level ->
                    new SpectrumFigure.Level(
                        level.energy(), level.quantumNumbers().momentum(), found.parity(level)))
            .toList();
    String title =
        "Spectrum: "
            + subject.caption()
            + ", "
            + sector
            + (found.converged() ? "" : " (not converged)");
    return SpectrumFigure.of(title, subject.ladder().rungs(), points).svg();
  }

  private record Result(Subject subject, Sector sector, LevelList found, List<Path> files)
      implements Printout {
    @Override
    public String text() {
      Table facts =
          Table.ofFacts()
              .row("model", subject.caption())
              .row("sector", sector)
              .row("largest error", Digits.error(found.error()) + subject.caveat())
              .row("converged", succeeded() ? "yes" : "NO");
      files.forEach(file -> facts.row("written", file));
      return found.table() + "\n\n" + facts;
    }

    @Override
    public Json json() {
      return new Json()
          .with("states", found.json())
          .with("error", found.error())
          .with("converged", succeeded())
          .with("sz", sector.sz())
          .with("model", subject.json())
          .with("files", files);
    }

    @Override
    public boolean succeeded() {
      return found.converged();
    }

    @Override
    public List<String> warnings() {
      return succeeded() ? List.of() : List.of(Printout.inaccurate(found.error()));
    }
  }
}
