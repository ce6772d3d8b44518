package org.spinladder.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.units.LabUnits;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.phasediagram.infinite.InfiniteOrder;
import org.spinladder.phasediagram.infinite.InfiniteOrderSolver;
import org.spinladder.reports.Captions;
import org.spinladder.reports.figure.GapFigure;
import org.spinladder.reports.figure.TrendFigure;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder gap}: a plateau of the infinite ladder, solved directly or extrapolated. */
@Command(
    name = "gap",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Finds the edges and the width of a plateau, and says whether it is open.",
    footerHeading = "%n",
    footer = {
      "On the infinite ladder --tolerance is the error of the width. Finite sizes are extrapolated",
      "in 1/N, and for vmps their default tolerance is 1e-5 here.",
      "",
      "Examples:",
      "  ladder gap --fraction 1/2 --j1 0.1 --j2 0.06",
      "  ladder gap --fraction 0 --jperp 12.9 --j1 3.6 --unit K --g 2.06",
      "  ladder gap --fraction 1/2 --rungs 24,48,72 --j1 0.1 --j2 0.06",
      "  ladder gap --fraction 1/3 --rungs 24,48,72 --alpha 0.1pi --beta 0.1875pi --effective 2"
    })
final class GapCommand implements Callable<Integer> {
  private static final double VMPS_TOLERANCE = 1e-5;

  @Option(
      names = "--fraction",
      paramLabel = "p/q",
      required = true,
      order = 0,
      description = "M/N of the plateau, such as 1/2 (required).")
  String fraction;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      defaultValue = "inf",
      order = 1,
      description = "inf (default), or sizes that are multiples of q; a verdict needs three.")
  List<Rungs> sizes;

  @Mixin HamiltonianOptions hamiltonian;

  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;
  @Mixin UnitOptions lab;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description =
          "Where gap.csv and its figure go (default: in ladder-results, named after the model).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    return run.print(Rungs.meanInfinite(sizes) ? solveInfinite() : extrapolate());
  }

  private InfiniteGapResult solveInfinite() {
    InfiniteProblem problem = InfiniteOptions.problem(hamiltonian, run);
    Filling filling = Filling.parse(fraction);
    Optional<LabUnits> units = lab.units();
    InfiniteEngine engine = InfiniteOptions.engine(tolerance, engines.bondDimension, run);
    InfiniteGapSolver standard = InfiniteGapSolver.of(engine);
    InfiniteGapSolver solver =
        tolerance.tolerance == null ? standard : standard.tolerance(tolerance.tolerance);
    String name = problem.directoryName() + suffix(filling) + UnitOptions.suffix(units);
    FigureFiles output = FigureFiles.in(out, name, "gap");
    InfiniteGap gap =
        run.watching(progress -> solver.progress(progress).solve(problem.system(), filling));
    String title =
        "Plateau at %s (%s): %s%s"
            .formatted(
                filling, gap.verdict(), problem.caption(), units.map(Captions::unitsOf).orElse(""));
    List<Path> files =
        output.write(TrendFigure.of(title, gap, units), TrendFigure.data(gap, units).csv());
    InfiniteOrder order = InfiniteOrderSolver.of(engine).judge(gap);
    return new InfiniteGapResult(problem, gap, order, units, files);
  }

  private GapResult extrapolate() {
    if (lab.units().isPresent()) {
      throw new RefusedException("ladder gap takes --unit only with --rungs inf.");
    }
    GapPlan plan =
        new GapPlan(
            hamiltonian.couplings.couplings(),
            hamiltonian.periodic(),
            Fraction.parse(fraction),
            Rungs.counts(sizes));
    Vmps vmps = engines.capped(tolerance.vmps(VMPS_TOLERANCE, plan.couplings(), run));
    TaskSolver solver =
        new TaskSolver(
            hamiltonian.effectiveOrder,
            engines,
            tolerance.exact(plan.couplings(), run),
            task -> vmps,
            run.seed,
            run.threads());
    Subject longest = Subject.of(plan.tasks().get(0).ladder(), hamiltonian.effectiveOrder);
    String name = longest.directoryName() + suffix(plan.fraction());
    FigureFiles output = FigureFiles.in(out, name, "gap");
    PlateauGap gap =
        run.watching(progress -> new GapSolver(solver, run.threads(), progress).solve(plan));
    String title = "Plateau at %s: %s".formatted(plan.fraction(), GapResult.caption(longest));
    List<Path> files = output.write(GapFigure.of(title, gap), GapFigure.data(gap).csv());
    return new GapResult(longest, gap, files);
  }

  private static String suffix(Object fraction) {
    return "_gap" + fraction.toString().replace('/', '-');
  }
}
