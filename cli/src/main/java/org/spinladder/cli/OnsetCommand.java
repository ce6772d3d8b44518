package org.spinladder.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder onset}: the edge of a plateau, by level spectroscopy. */
@Command(
    name = "onset",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Locates the BKT point at which a plateau opens, from the levels of rings.",
    footerHeading = "%n",
    footer = {
      "It finds a plateau's boundary towards small j2/j1, at strong and moderate rungs.",
      "",
      "Examples:",
      "  ladder onset --fraction 1/2 --alpha 0.025pi --vary beta --min 0.04pi --max 0.16pi",
      "  ladder onset --fraction 1/3 --effective 2 --j1 0.1 --vary j2 --min 0.02 --max 0.07"
    })
final class OnsetCommand implements Callable<Integer> {
  @Option(
      names = "--fraction",
      paramLabel = "p/q",
      required = true,
      order = 0,
      description = "M/N of the plateau: 1/3, 1/2 or 2/3 (required).")
  String fraction;

  @Option(
      names = "--vary",
      paramLabel = "name",
      required = true,
      order = 1,
      description = "The coupling or angle that runs along the line (required).")
  Parameter varied;

  @Option(
      names = "--min",
      paramLabel = "x",
      required = true,
      order = 2,
      description = "One end of the line (required).")
  String min;

  @Option(
      names = "--max",
      paramLabel = "x",
      required = true,
      order = 3,
      description = "The other (required). One of the two must be gapless.")
  String max;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      order = 4,
      description = "Two or more even multiples of q (default: rings that take seconds).")
  @Nullable List<Integer> sizes;

  @Mixin HamiltonianOptions hamiltonian;
  @Mixin ToleranceOption tolerance;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    DoubleFunction<Couplings> line = hamiltonian.couplings.varying(varied);
    double one = varied.read("--min", min);
    double other = varied.read("--max", max);
    Fraction share = Fraction.parse(fraction);
    Integer order = hamiltonian.effectiveOrder;
    List<Integer> rungs = sizes == null ? OnsetSearch.cheapRings(share, order != null) : sizes;
    ExactDiagonalization exact =
        tolerance.exact(line.apply(Math.abs(one) > Math.abs(other) ? one : other), run);
    Optional<Onset> onset =
        run.watching(
            progress -> {
              CrossingProgress steps = new CrossingProgress(progress, rungs);
              RingEngine rings = new RingEngine(exact.progress(steps), order);
              EnergyEngine engine =
                  (ring, sector) -> {
                    steps.reach(ring.rungs(), sector.toString());
                    return rings.solve(ring, sector);
                  };
              return search(new OnsetSearch(engine, share, rungs), line, one, other);
            });
    return run.print(new OnsetResult(share, varied, onset.orElseThrow(this::missed)));
  }

  /** From the less frustrated end, or from each if both are alike. */
  private static Optional<Onset> search(
      OnsetSearch search, DoubleFunction<Couplings> line, double one, double other) {
    double rise = frustration(line.apply(other)) - frustration(line.apply(one));
    if (Math.abs(rise) < 1e-12) {
      return search.along(line, one, other).or(() -> search.along(line, other, one));
    }
    return rise > 0 ? search.along(line, one, other) : search.along(line, other, one);
  }

  private static double frustration(Couplings couplings) {
    return Math.atan2(couplings.j2(), couplings.j1());
  }

  private RefusedException missed() {
    return new RefusedException(
        "From %s = %s to %s not every ring passes from a single gapless fluid into the plateau at %s."
            .formatted(varied, min, max, fraction));
  }
}
