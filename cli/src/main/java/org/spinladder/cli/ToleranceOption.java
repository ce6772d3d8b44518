package org.spinladder.cli;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Option;

/**
 * The accuracy that is asked for. Its defaults scale with the couplings, so that any unit works.
 */
final class ToleranceOption {
  private static final double EXACT_DEFAULT = 1e-10;

  @Option(
      names = "--tolerance",
      paramLabel = "e",
      order = 32,
      description =
          "Absolute accuracy of an energy (default, in units of the largest coupling: 1e-10 for ed; for vmps 1e-8, or 1e-6 in a curve). With --rungs inf it is per rung.")
  @Nullable Double tolerance;

  ExactDiagonalization exact(Couplings couplings, RunOptions run) {
    return ExactDiagonalization.withTolerance(orElse(EXACT_DEFAULT, couplings))
        .seed(run.seed)
        .threads(run.threads());
  }

  Vmps vmps(double relativeDefault, Couplings couplings, RunOptions run) {
    return Vmps.withTolerance(orElse(relativeDefault, couplings))
        .seed(run.seed)
        .threads(run.threads());
  }

  double orElse(double relativeDefault, Couplings j) {
    if (tolerance != null) {
      return tolerance;
    }
    double largest =
        DoubleStream.of(j.jperp(), j.j1(), j.j2(), j.jcross()).map(Math::abs).max().orElseThrow()
            * Math.max(1, Math.abs(j.delta()));
    return Math.max(Double.MIN_NORMAL, relativeDefault * (largest == 0 ? 1 : largest));
  }
}
