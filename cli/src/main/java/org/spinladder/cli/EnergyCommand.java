package org.spinladder.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinState;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.Fraction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder energy}: the lowest energy or levels of one sector. */
@Command(
    name = "energy",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Finds the lowest energy of a sector or of the infinite ladder, with its error.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ladder energy --rungs 48 --j1 0.1 --j2 0.06 --sz 24 --tolerance 1e-7",
      "  ladder energy --rungs 8 --j2 0.6 --periodic --sz 0 --momentum 0 --levels 4",
      "  ladder energy --rungs 6 --alpha 0.1pi --beta 31deg --sz 2 --observables --json",
      "  ladder energy --rungs inf --j1 0.1 --j2 0.06 --fraction 1/2 --observables",
      "  ladder energy --from stan.in"
    })
final class EnergyCommand implements Callable<Integer> {
  private static final double VMPS_TOLERANCE = 1e-8;

  @Mixin ModelOptions model;

  @Option(
      names = "--sz",
      paramLabel = "M",
      order = 21,
      description = "Total Sz, from -N to N (required, unless --fraction or --from gives it).")
  @Nullable Integer sz;

  @Option(
      names = "--fraction",
      paramLabel = "p/q",
      order = 20,
      description = "M/N, from 0 to 1, in place of --sz (default 0 with --rungs inf).")
  @Nullable String fraction;

  @Mixin SectorOptions narrowing;

  @Option(
      names = "--levels",
      paramLabel = "n",
      order = 24,
      description = "The n lowest levels, with multiplicity (default 1).")
  @Nullable Integer wanted;

  @Option(
      names = "--observables",
      order = 25,
      description =
          "Also measure the lowest state: total spin, local Sz, bonds, correlations, structure factor and entanglement entropy.")
  boolean observables;

  @Mixin MethodOptions engines;
  @Mixin ToleranceOption tolerance;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    if (model.infinite()) {
      return run.print(run.watching(this::solveInfinite));
    }
    Ladder ladder = model.ladder();
    Sector sector = narrowing.sector(totalSz(ladder), ladder);
    int levels = model.levels(wanted);
    RunOptions.requirePositive("--levels", levels);
    Subject subject = model.subject();
    return run.print(run.watching(progress -> solve(subject, sector, levels, progress)));
  }

  private InfiniteEnergyResult solveInfinite(Progress progress) {
    InfiniteProblem problem = InfiniteOptions.problem(model.hamiltonian, run);
    UniformState state =
        InfiniteOptions.engine(tolerance, engines.bondDimension, run)
            .progress(progress)
            .solve(problem.system(), Filling.parse(fraction == null ? "0" : fraction));
    return new InfiniteEnergyResult(
        problem, state, observables ? InfiniteEnergyResult.Observed.in(state) : null);
  }

  private int totalSz(Ladder ladder) {
    if (fraction == null) {
      return model.sz(sz).orElseThrow(() -> model.missing("--sz or --fraction"));
    }
    if (sz != null) {
      throw new RefusedException("Give either --sz or --fraction, not both.");
    }
    Filling share = Filling.parse(fraction);
    return share.value() == 1
        ? ladder.rungs()
        : new Fraction(share.numerator(), share.denominator()).sz(ladder.rungs());
  }

  private EnergyResult solve(Subject subject, Sector sector, int levels, Progress progress) {
    Couplings couplings = subject.ladder().couplings();
    ExactDiagonalization exact = tolerance.exact(couplings, run).progress(progress);
    List<? extends SpinState> states =
        method(subject, sector, levels, exact) == Method.ED
            ? subject.eigenstates(exact, sector, levels)
            : List.of(
                subject.solve(
                    engines
                        .capped(tolerance.vmps(VMPS_TOLERANCE, couplings, run))
                        .progress(progress),
                    sector));
    return new EnergyResult(
        subject, sector, states, observables ? subject.measure(states.get(0)) : null);
  }

  private Method method(Subject subject, Sector sector, int levels, ExactDiagonalization exact) {
    if (levels > 1 || sector.momentum().isPresent()) {
      return engines.onlyExact(
          levels == 1
              ? "--momentum"
              : wanted == null ? "The file's exct above 1" : "--levels above 1");
    }
    return engines.forLowest(subject, sector, exact);
  }
}
