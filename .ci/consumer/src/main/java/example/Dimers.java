package example;

import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;

/** Two decoupled Majumdar-Ghosh legs. */
final class Dimers {
  private Dimers() {}

  static double energy(int rungs) {
    Ladder ladder = Ladder.open(rungs, Couplings.of(0, 1, 0.5));
    return Vmps.withTolerance(1e-10).solve(ladder, Sector.sz(0)).energy();
  }
}
