package org.spinladder.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.units.LabUnits;
import org.spinladder.phasediagram.MagnetizationCurve;
import org.spinladder.phasediagram.infinite.InfiniteCurve;
import org.spinladder.phasediagram.infinite.InfiniteCurveSolver;
import org.spinladder.reports.Captions;
import org.spinladder.reports.figure.InfiniteCurveFigure;
import org.spinladder.reports.figure.MagnetizationFigure;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder curve}: the magnetization curve. */
@Command(
    name = "curve",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Computes the magnetization curve with its plateaux and jumps: table, CSV and SVG.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ladder curve --rungs 48 --j1 0.1 --j2 0.06",
      "  ladder curve --rungs inf --j1 0.1 --j2 0.06",
      "  ladder curve --rungs 24 --jperp 12.9 --j1 3.6 --unit K --g 2.06",
      "  ladder curve --rungs 18 --j1 0.1 --j2 0.06 --periodic --effective 2 --out ring"
    })
final class CurveCommand implements Callable<Integer> {
  private static final double VMPS_TOLERANCE = 1e-6;

  /** Beyond this many states, exact sectors take turns, so that each may use all the memory. */
  private static final double LARGE_SECTOR = 1e7;

  @Mixin ModelOptions model;

  @Option(
      names = "--grid",
      paramLabel = "n",
      order = 21,
      description = "With --rungs inf, solve the fractions k/n; n is a multiple of 6 (default 12).")
  @Nullable Integer grid;

  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;
  @Mixin UnitOptions lab;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description =
          "Where curve.csv and its figure go (default: in ladder-results, named after the model).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    return run.print(model.infinite() ? infinite() : finite());
  }

  private InfiniteCurveResult infinite() {
    InfiniteProblem problem = InfiniteOptions.problem(model.hamiltonian, run);
    Optional<LabUnits> units = lab.units();
    InfiniteCurveSolver solver = infiniteSolver();
    FigureFiles output =
        FigureFiles.in(out, problem.directoryName() + UnitOptions.suffix(units), "curve");
    InfiniteCurve plain =
        run.watching(progress -> solver.progress(progress).solve(problem.system()));
    InfiniteCurve curve = units.map(plain::inTesla).orElse(plain);
    String title = "Magnetization: " + InfiniteCurveResult.caption(problem, curve);
    List<Path> files = output.write(InfiniteCurveFigure.of(title, curve), curve.toCsv());
    return new InfiniteCurveResult(problem, curve, files);
  }

  /** Fractions run side by side, each on one thread. */
  private InfiniteCurveSolver infiniteSolver() {
    InfiniteCurveSolver solver =
        InfiniteCurveSolver.of(
                InfiniteOptions.engine(tolerance, engines.bondDimension, run).threads(1))
            .threads(run.threads());
    if (grid != null) {
      solver = solver.grid(grid);
    }
    return tolerance.tolerance == null ? solver : solver.tolerance(tolerance.tolerance);
  }

  private CurveResult finite() {
    if (grid != null) {
      throw new RefusedException("--grid needs --rungs inf: a finite curve has every M.");
    }
    Subject subject = model.subject();
    Optional<LabUnits> units = lab.units();
    ExactDiagonalization exact = tolerance.exact(subject.ladder().couplings(), run);
    List<Method> methods =
        IntStream.rangeClosed(0, subject.ladder().rungs())
            .mapToObj(sz -> engines.forLowest(subject, Sector.sz(sz), exact))
            .toList();
    FigureFiles output =
        FigureFiles.in(out, subject.directoryName() + UnitOptions.suffix(units), "curve");
    MagnetizationCurve plain =
        run.watching(progress -> solve(subject, methods, new CurveProgress(progress)));
    MagnetizationCurve curve = units.map(plain::inTesla).orElse(plain);
    String title = "Magnetization curve: " + subject.caption() + Captions.unitsOf(curve);
    List<Path> files = output.write(MagnetizationFigure.of(title, curve), curve.toCsv());
    return new CurveResult(subject, curve, methods, files);
  }

  private MagnetizationCurve solve(Subject subject, List<Method> methods, CurveProgress progress) {
    boolean inTurn =
        IntStream.range(0, methods.size())
            .anyMatch(
                sz ->
                    methods.get(sz) == Method.ED
                        && subject.dimension(Sector.sz(sz)) > LARGE_SECTOR);
    Couplings couplings = subject.ladder().couplings();
    int each = inTurn ? run.threads() : 1;
    ExactDiagonalization exact = tolerance.exact(couplings, run).threads(each);
    Vmps vmps = engines.capped(tolerance.vmps(VMPS_TOLERANCE, couplings, run)).threads(each);
    LongFunction<EnergyEngine> start =
        seed ->
            (ladder, sector) ->
                methods.get(sector.sz()) == Method.ED
                    ? subject
                        .eigenstates(exact.seed(seed).progress(progress.within(sector)), sector, 1)
                        .get(0)
                    : subject.solve(vmps.seed(seed).progress(progress.within(sector)), sector);
    return MagnetizationCurve.using(start.apply(run.seed))
        .recheckingWith(start.apply(run.seed + 1), start.apply(run.seed + 2))
        .threads(inTurn ? 1 : run.threads())
        .progress(progress)
        .solve(subject.ladder());
  }
}
