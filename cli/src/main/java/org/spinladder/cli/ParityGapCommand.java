package org.spinladder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.order.ParityGap;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder parity-gap}: Δ_rung at one point, or along a line. */
@Command(
    name = "parity-gap",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Extrapolates the gap between the even and the odd ground state.",
    footerHeading = "%n",
    footer = {
      "For vmps the default tolerance is 1e-4 here.",
      "",
      "Examples:",
      "  ladder parity-gap --rungs 12,24,36 --alpha 0.25pi --beta 0.1875pi",
      "  ladder parity-gap --rungs 12,18,24 --beta 0.1875pi --tolerance 1e-3 \\",
      "      --vary alpha --at 0.25pi,0.3pi,0.35pi,0.4pi"
    })
final class ParityGapCommand implements Callable<Integer> {
  private static final double VMPS_TOLERANCE = 1e-4;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      required = true,
      order = 1,
      description = "Sizes, all multiples of q (required); a verdict needs three or more.")
  List<Integer> sizes;

  @Option(names = "--fraction", paramLabel = "p/q", order = 2, description = "M/N (default 1/3).")
  String fraction = "1/3";

  @Option(
      names = "--vary",
      paramLabel = "name",
      order = 3,
      description = "With --at: jperp, j1, j2, jcross, delta, alpha or beta.")
  @Nullable Parameter varied;

  @Option(
      names = "--at",
      paramLabel = "x",
      split = ",",
      order = 4,
      description = "The values that it takes.")
  List<String> values = new ArrayList<>();

  @Mixin HamiltonianOptions hamiltonian;
  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description = "Where parity-gap.csv, .svg and .png go (default: in ladder-results).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    if (hamiltonian.effectiveOrder != null) {
      throw new RefusedException(
          "An effective chain has only one parity at each M, so leave out --effective.");
    }
    List<CutFigure.At<GapPlan>> plans = plans();
    GapPlan first = plans.get(0).result();
    Subject longest =
        new WholeLadder(new Ladder(Collections.max(sizes), first.couplings(), first.periodic()));
    String name =
        longest.directoryName() + "_parity" + first.fraction().toString().replace('/', '-');
    FigureFiles output =
        FigureFiles.in(out, name + (varied == null ? "" : "_" + varied), "parity-gap");
    List<CutFigure.At<ParityGap>> cut =
        run.watching(
            progress -> {
              var tally = new SectorSolver.Tally(progress, 2 * sizes.size() * plans.size());
              return plans.stream()
                  .map(at -> new CutFigure.At<>(at.x(), solve(at.result(), tally)))
                  .toList();
            });
    String title = "Parity gap at M/N = " + first.fraction() + ": " + caption(longest);
    Figure figure =
        varied == null
            ? CutFigure.ofParitySizes(title, cut.get(0).result())
            : CutFigure.ofParity(title, varied.label(), cut);
    return run.print(new ParityGapResult(varied, cut, output.write(figure, figure.data().csv())));
  }

  /** The model, or what stays fixed along the line that starts from it. */
  private String caption(Subject first) {
    Angle beta = hamiltonian.couplings.beta;
    if (varied == Parameter.ALPHA && beta != null) {
      return "β = " + Digits.brief(beta.overPi()) + "π";
    }
    return (varied == null ? "" : "starting from ") + GapResult.caption(first);
  }

  private List<CutFigure.At<GapPlan>> plans() {
    Parameter along = varied;
    if ((along == null) != values.isEmpty()) {
      throw new RefusedException(
          "Give --vary and --at together, as in --vary alpha --at 0.2pi,0.3pi.");
    }
    if (along == null) {
      return List.of(new CutFigure.At<>(Double.NaN, plan(hamiltonian.couplings.couplings())));
    }
    DoubleFunction<Couplings> line = hamiltonian.couplings.varying(along);
    return values.stream()
        .map(text -> along.read("--at", text))
        .distinct()
        .sorted()
        .map(x -> new CutFigure.At<>(x, plan(line.apply(x))))
        .toList();
  }

  private GapPlan plan(Couplings couplings) {
    return new GapPlan(couplings, hamiltonian.periodic(), Fraction.parse(fraction), sizes);
  }

  private ParityGap solve(GapPlan plan, SectorSolver.Tally tally) {
    Couplings j = plan.couplings();
    Vmps vmps = engines.capped(tolerance.vmps(VMPS_TOLERANCE, j, run));
    SectorSolver solver = new SectorSolver(null, engines, tolerance.exact(j, run), vmps, tally);
    return ParityGap.solve(plan, solver::solve, run.threads());
  }
}
