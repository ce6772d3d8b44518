package org.spinladder.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.units.LabUnits;
import org.spinladder.phasediagram.infinite.Dispersion;
import org.spinladder.phasediagram.infinite.DispersionSolver;
import org.spinladder.reports.figure.DispersionFigure;
import org.spinladder.reports.figure.Figure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder dispersion}: the bands of the infinite ladder. */
@Command(
    name = "dispersion",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Computes the bands of magnons and domain walls of the infinite ladder.",
    footerHeading = "%n",
    footer = {
      "Without --tolerance it aims at 1e-4 of the exchange between rungs, and accepts 1e-3.",
      "",
      "Examples:",
      "  ladder dispersion --j1 1",
      "  ladder dispersion --fraction 1/2 --j1 0.1 --j2 0.06 --points 41",
      "  ladder dispersion --jperp 12.9 --j1 3.6 --unit K --momenta 0,0.5,1"
    })
final class DispersionCommand implements Callable<Integer> {
  @Option(
      names = "--fraction",
      paramLabel = "p/q",
      order = 0,
      description = "M/N of the ground state, from 0 to 1 (default 0).")
  String fraction = "0";

  @Option(names = "--rungs", paramLabel = "inf", order = 1, description = "Only inf, the default.")
  @Nullable Rungs rungs;

  @Mixin HamiltonianOptions hamiltonian;

  @Option(
      names = "--points",
      paramLabel = "n",
      order = 21,
      description = "Evenly spaced momenta from 0 to π (default 21).")
  @Nullable Integer points;

  @Option(
      names = "--momenta",
      paramLabel = "k",
      split = ",",
      order = 22,
      description = "These momenta instead: per unit cell, in units of π, from 0 to 1.")
  @Nullable List<Double> momenta;

  @Mixin ToleranceOption tolerance;

  @Option(
      names = "--bond-dim",
      paramLabel = "m",
      order = 33,
      description = "Cap on the bond dimension.")
  @Nullable Integer bondDimension;

  @Mixin UnitOptions lab;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 41,
      description =
          "Where dispersion.csv and its figure go (default: in ladder-results, named after the model).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    if (rungs != null && !rungs.infinite()) {
      throw new RefusedException(
          "ladder dispersion solves only the infinite ladder: ladder spectrum --periodic gives the levels of a ring.");
    }
    InfiniteProblem problem = InfiniteOptions.problem(hamiltonian, run);
    Filling filling = Filling.parse(fraction);
    Optional<LabUnits> units = lab.units();
    DispersionSolver solver = solver();
    String name = problem.directoryName() + "_dispersion" + filling.toString().replace('/', '-');
    FigureFiles output = FigureFiles.in(out, name + UnitOptions.suffix(units), "dispersion");
    Dispersion dispersion =
        run.watching(progress -> solver.progress(progress).solve(problem.system(), filling));
    DispersionResult result = new DispersionResult(problem, dispersion, units, List.of());
    if (dispersion.bands().isEmpty()) {
      return run.print(result);
    }
    String unit = units.map(u -> u.energy().toString()).orElse("");
    Figure figure = DispersionFigure.of(result.title(), dispersion, unit);
    return run.print(result.with(output.write(figure, dispersion.toCsv())));
  }

  private DispersionSolver solver() {
    if (points != null && momenta != null) {
      throw new RefusedException("Give either --points or --momenta, not both.");
    }
    DispersionSolver solver =
        DispersionSolver.of(InfiniteOptions.engine(tolerance, bondDimension, run));
    if (points != null) {
      solver = solver.points(points);
    }
    if (momenta != null) {
      solver = solver.momenta(momenta.stream().mapToDouble(Double::doubleValue).toArray());
    }
    return tolerance.tolerance == null ? solver : solver.tolerance(tolerance.tolerance);
  }
}
