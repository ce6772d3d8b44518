package org.spinladder.cli;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinState;
import org.spinladder.solver.Vmps;

/**
 * Finds lowest states on the thread that asks, each with the engine that suits it.
 *
 * @param effectiveOrder the order of the effective chain that stands in for the ladder, if any
 * @param tally counts the states, and may be shared with other solvers
 */
record SectorSolver(
    @Nullable Integer effectiveOrder,
    MethodOptions engines,
    ExactDiagonalization exact,
    Vmps vmps,
    Tally tally) {
  /** Progress through a known number of states. */
  static final class Tally {
    private final Progress display;
    private final int total;
    private final AtomicInteger solved = new AtomicInteger();

    Tally(Progress display, int total) {
      this.display = display;
      this.total = total;
    }

    private void report(String detail) {
      int done = solved.get();
      display.report((double) done / total, done + " of " + total + " states solved" + detail);
    }
  }

  SpinState solve(Ladder ladder, Sector sector) {
    Subject subject = Subject.of(ladder, effectiveOrder);
    String name = "; N = %s, %s: ".formatted(ladder.rungs(), sector);
    Progress steps = (share, status) -> tally.report(name + status);
    SpinState state =
        engines.forLowest(subject, sector, exact) == Method.ED
            ? subject.eigenstates(exact.threads(1).progress(steps), sector, 1).get(0)
            : subject.solve(vmps.threads(1).progress(steps), sector);
    tally.solved.incrementAndGet();
    tally.report("");
    return state;
  }
}
