package org.spinladder.cli;

import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;
import picocli.CommandLine.Option;

/** The flags that choose between the engines. */
final class MethodOptions {
  /** Up to this many states, ED is faster than VMPS on open ends. */
  private static final double OPEN_LIMIT = 3e5;

  /** On a ring, ED gains momentum blocks while VMPS needs the square of the bond dimension. */
  private static final double RING_LIMIT = 2e8;

  @Option(
      names = "--method",
      paramLabel = "m",
      order = 31,
      description = "auto (default: the cheaper one), vmps or ed.")
  Method method = Method.AUTO;

  @Option(
      names = "--bond-dim",
      paramLabel = "m",
      order = 33,
      description = "Cap on the bond dimension; implies vmps.")
  @Nullable Integer bondDimension;

  /** The engine for the lowest state of a sector, never {@code AUTO}. */
  Method forLowest(Subject subject, Sector sector, ExactDiagonalization exact) {
    if (bondDimension != null && method == Method.ED) {
      throw new RefusedException("--bond-dim caps VMPS, so it cannot go with --method ed.");
    }
    if (method != Method.AUTO || bondDimension != null) {
      return method == Method.AUTO ? Method.VMPS : method;
    }
    double limit = subject.ladder().periodic() ? RING_LIMIT : OPEN_LIMIT;
    return subject.fits(exact, sector) && subject.dimension(sector) <= limit
        ? Method.ED
        : Method.VMPS;
  }

  /** ED, for a {@code request} that only it can meet. */
  Method onlyExact(String request) {
    if (method == Method.VMPS || bondDimension != null) {
      throw new RefusedException(
          "%s needs exact diagonalization, so it cannot go with %s."
              .formatted(request, method == Method.VMPS ? "--method vmps" : "--bond-dim"));
    }
    return Method.ED;
  }

  Vmps capped(Vmps vmps) {
    return bondDimension == null ? vmps : vmps.maxBondDimension(bondDimension);
  }
}
