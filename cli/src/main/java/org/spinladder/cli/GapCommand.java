package org.spinladder.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.reports.figure.GapFigure;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder gap}: a plateau's gap, extrapolated to the infinite ladder. */
@Command(
    name = "gap",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Extrapolates the gap of a plateau in 1/N, and says whether it is open.",
    footerHeading = "%n",
    footer = {
      "For vmps the default tolerance is 1e-5 here.",
      "",
      "Examples:",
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
      required = true,
      order = 1,
      description = "Sizes, all multiples of q (required); a verdict needs three or more.")
  List<Integer> sizes;

  @Mixin HamiltonianOptions hamiltonian;

  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;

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
    GapPlan plan =
        new GapPlan(
            hamiltonian.couplings.couplings(),
            hamiltonian.periodic(),
            Fraction.parse(fraction),
            sizes);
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
    String name = longest.directoryName() + "_gap" + plan.fraction().toString().replace('/', '-');
    FigureFiles output = FigureFiles.in(out, name, "gap");
    PlateauGap gap =
        run.watching(progress -> new GapSolver(solver, run.threads(), progress).solve(plan));
    String title = "Plateau at %s: %s".formatted(plan.fraction(), GapResult.caption(longest));
    List<Path> files = output.write(GapFigure.of(title, gap), GapFigure.data(gap).csv());
    return run.print(new GapResult(longest, gap, files));
  }
}
