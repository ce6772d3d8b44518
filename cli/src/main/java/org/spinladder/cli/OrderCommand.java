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
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.phasediagram.order.OrderSolver;
import org.spinladder.phasediagram.order.StateEngine;
import org.spinladder.reports.figure.ProfileFigure;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder order}: a plateau's order parameter along the ladder and in its bulk. */
@Command(
    name = "order",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Measures the order parameter of a plateau, and says whether it survives.",
    footerHeading = "%n",
    footer = {
      "At 0 it measures columnar dimers, at 1/2 quasi-spin dimers, and at 1/3 and 2/3 the",
      "magnetization of period 3, on up to two more rungs so that the pattern fits.",
      "For vmps the default tolerance is 1e-5 here.",
      "",
      "Examples:",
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
      description = "M/N of the plateau: 0, 1/3, 1/2 or 2/3 (required).")
  String fraction;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      required = true,
      order = 1,
      description = "Multiples of the pattern's period (required); a verdict needs three.")
  List<Integer> sizes;

  @Mixin HamiltonianOptions hamiltonian;
  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description = "Where profile.csv, .svg and .png go (default: in ladder-results).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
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
    String name = longest.directoryName() + "_order" + share.toString().replace('/', '-');
    FigureFiles output = FigureFiles.in(out, name, "profile");
    MeasuredOrder order = run.watching(progress -> solver(plan, progress).solve(plan));
    String title = "M/N = %s, %s: %s".formatted(share, parameter, GapResult.caption(longest));
    List<Path> files =
        output.write(ProfileFigure.of(title, order), ProfileFigure.data(order).csv());
    return run.print(new OrderResult(longest, plan, order, files));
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
