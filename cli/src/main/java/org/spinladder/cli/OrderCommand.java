package org.spinladder.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.infinite.InfiniteOrder;
import org.spinladder.phasediagram.infinite.InfiniteOrderSolver;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.phasediagram.order.OrderSolver;
import org.spinladder.phasediagram.order.StateEngine;
import org.spinladder.reports.figure.ProfileFigure;
import org.spinladder.reports.figure.TrendFigure;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder order}: the orders of the infinite ladder, or a plateau's along open ones. */
@Command(
    name = "order",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Measures the order parameters at a magnetization, and says which survive.",
    footerHeading = "%n",
    footer = {
      "At 0 it measures columnar dimers, at 1/2 quasi-spin dimers, and at 1/3 and 2/3 the",
      "magnetization of period 3. The infinite ladder takes any fraction, and adds broken parity,",
      "vector chirality and the Luttinger parameter. Finite sizes get up to two more rungs so that",
      "the pattern fits, and for vmps their default tolerance is 1e-5 here.",
      "",
      "Examples:",
      "  ladder order --fraction 1/3 --j1 0.1 --j2 0.06",
      "  ladder order --fraction 0 --rungs 16,32,48 --jperp 0.2 --j2 0.6 --tolerance 1e-4",
      "  ladder order --fraction 2/3 --rungs 24,48,72 --j1 0.1 --j2 0.06 --effective 2"
    })
final class OrderCommand implements Callable<Integer> {
  private static final double VMPS_TOLERANCE = 1e-5;

  /** How much looser the second solution is, whose profile gives the error of the first. */
  private static final double ROUGHER = 10;

  @Option(
      names = "--fraction",
      paramLabel = "p/q",
      required = true,
      order = 0,
      description = "M/N (required); for finite sizes 0, 1/3, 1/2 or 2/3.")
  String fraction;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      defaultValue = "inf",
      order = 1,
      description = "inf (default), or multiples of the pattern's period; a verdict needs three.")
  List<Rungs> rungs;

  @Mixin HamiltonianOptions hamiltonian;
  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description =
          "Where order.csv, or profile.csv for finite sizes, and its figure go (default: in ladder-results).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    return run.print(Rungs.meanInfinite(rungs) ? solveInfinite() : solveOpen(Rungs.counts(rungs)));
  }

  private InfiniteOrderResult solveInfinite() {
    InfiniteProblem problem = InfiniteOptions.problem(hamiltonian, run);
    Filling filling = Filling.parse(fraction);
    InfiniteOrderSolver standard =
        InfiniteOrderSolver.of(InfiniteOptions.engine(tolerance, engines.bondDimension, run));
    boolean toleranceGiven = tolerance.tolerance != null;
    InfiniteOrderSolver solver = toleranceGiven ? standard.toEngineTolerance() : standard;
    FigureFiles output = FigureFiles.in(out, problem.directoryName() + suffix(filling), "order");
    InfiniteOrder order =
        run.watching(progress -> solver.progress(progress).solve(problem.system(), filling));
    String title = "Orders at %s: %s".formatted(filling, problem.caption());
    List<Path> files = output.write(TrendFigure.of(title, order), TrendFigure.data(order).csv());
    return new InfiniteOrderResult(problem, order, toleranceGiven, files);
  }

  private OrderResult solveOpen(List<Integer> sizes) {
    Fraction share = Fraction.parse(fraction);
    OrderParameter parameter = OrderParameter.at(share);
    if (parameter == OrderParameter.COLUMNAR_DIMER && hamiltonian.effectiveOrder != null) {
      throw new RefusedException(
          "At M = 0 an effective chain is a product of rung singlets, so leave out --effective.");
    }
    GapPlan plan =
        new GapPlan(hamiltonian.couplings.couplings(), hamiltonian.periodic(), share, sizes);
    Subject longest =
        Subject.of(
            Ladder.open(Collections.max(sizes), plan.couplings()), hamiltonian.effectiveOrder);
    String name = longest.directoryName() + suffix(share);
    FigureFiles output = FigureFiles.in(out, name, "profile");
    MeasuredOrder order = run.watching(progress -> solver(plan, progress).solve(plan));
    String title = "M/N = %s, %s: %s".formatted(share, parameter, GapResult.caption(longest));
    List<Path> files =
        output.write(ProfileFigure.of(title, order), ProfileFigure.data(order).csv());
    return new OrderResult(longest, plan, order, files);
  }

  private static String suffix(Object fraction) {
    return "_order" + fraction.toString().replace('/', '-');
  }

  private OrderSolver solver(GapPlan plan, Progress progress) {
    Couplings j = plan.couplings();
    Vmps fine = engines.capped(tolerance.vmps(VMPS_TOLERANCE, j, run));
    Vmps rough =
        Vmps.withTolerance(ROUGHER * tolerance.orElse(VMPS_TOLERANCE, j)).seed(run.seed + 1);
    if (engines.bondDimension != null) {
      rough = rough.maxBondDimension((engines.bondDimension + 1) / 2);
    }
    SectorSolver.Tally tally = new SectorSolver.Tally(progress, OrderSolver.states(plan));
    return new OrderSolver(states(fine, j, tally), states(rough, j, tally), run.threads());
  }

  private StateEngine states(Vmps vmps, Couplings j, SectorSolver.Tally tally) {
    SectorSolver solver =
        new SectorSolver(hamiltonian.effectiveOrder, engines, tolerance.exact(j, run), vmps, tally);
    return (ladder, sz) -> solver.solve(ladder, Sector.sz(sz));
  }
}
