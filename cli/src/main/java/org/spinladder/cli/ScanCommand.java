package org.spinladder.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ladder scan}: the plateaux on a grid of angles. */
@Command(
    name = "scan",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Maps the plateaux and their boundaries. The same command resumes or extends it.",
    footerHeading = "%nA scan file:%n",
    footer = {
      "  alpha = { from = \"0.025pi\", to = \"0.475pi\", steps = 10 }",
      "  beta = [\"0.1pi\", \"0.1875pi\"]",
      "  rungs = [24, 48, 72]",
      "  fractions = [\"1/3\", \"1/2\", \"2/3\"]",
      "  tolerance = \"auto\"        # or a number, the same for every energy",
      "  resolution = \"0.01pi\"     # search for boundaries between the points",
      "  # further keys: bond-dim, effective, jcross, delta, periodic",
      "",
      "Examples:",
      "  ladder scan grid.toml --out grid --dry-run",
      "  ladder scan grid.toml --out grid",
      "  ladder scan grid.toml --out grid --executor slurm --time 2:00:00 --memory 4G"
    })
final class ScanCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The scan file, in TOML.")
  Path source;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "Where the energies, gaps.csv and the figures are kept (required).")
  Path out;

  @Option(
      names = "--dry-run",
      order = 2,
      description = "Count the tasks and estimate their cost; write nothing.")
  boolean dryRun;

  @Option(
      names = "--collect",
      order = 3,
      description = "Write the table and figures from the finished tasks; solve nothing.")
  boolean collect;

  @Mixin SlurmOptions cluster;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    cluster.requireConsistent();
    if (dryRun && collect) {
      throw new RefusedException("Give either --dry-run or --collect, not both.");
    }
    ScanFile file = ScanFile.read(source);
    TaskSolver solver = TaskSolver.of(file, run);
    if (cluster.isJob()) {
      return work(cluster.openShare(file, out), solver);
    }
    Scan scan = Scan.open(file, out);
    if (dryRun) {
      return run.print(ScanEstimate.of(file, scan, solver, run.threads()));
    }
    if (collect && !Files.isDirectory(out)) {
      throw new RefusedException("There is no directory " + out + " to collect from.");
    }
    Scan.Tally tally = run.watching(progress -> execute(scan, solver, progress));
    if (!collect) {
      scan.findOnsets(solver.rings()::search, this::note);
    }
    Diagram diagram = scan.diagram();
    List<Path> files = new ScanOutput(file, scan, this::note).write(diagram);
    return run.print(
        new ScanResult(diagram.grid(), scan.finished(), scan.pending().size(), tally, files));
  }

  private Scan.Tally execute(Scan scan, TaskSolver solver, Progress progress) {
    if (collect) {
      scan.claim(this::note);
      scan.damaged().forEach(file -> note(file + " is damaged, and is left out."));
      return new Scan.Tally(0, List.of());
    }
    if (cluster.executor == SlurmOptions.Executor.SLURM) {
      return cluster.slurm(run).run(scan, source, out, run.seed, progress, this::note);
    }
    return scan.run(new GapSolver(solver, run.threads(), progress), this::note);
  }

  /** One job of an array, which leaves the table to the command that submitted it. */
  private int work(Scan share, TaskSolver solver) {
    Scan.Tally tally = run.watching(progress -> execute(share, solver, progress));
    tally.failures().forEach(this::note);
    return ExitCode.of(tally.failures().isEmpty());
  }

  private void note(String sentence) {
    run.command.commandLine().getErr().println(sentence);
  }
}
