package org.spinladder.solver;

import java.util.function.DoubleConsumer;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;

/** Lets the benchmarks, and no user of the solver, hear the energy after each sweep. */
public final class ObservedSolve {
  private ObservedSolve() {}

  /** Solves as {@link Vmps#solve(Ladder, Sector)} does. */
  public static double energy(Vmps vmps, Ladder ladder, Sector sector, DoubleConsumer listener) {
    return vmps.solve(ladder, sector, listener).energy();
  }
}
