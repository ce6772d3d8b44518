package org.spinladder.benchmarks.vmps;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.spinladder.benchmarks.internal.Line;
import org.spinladder.benchmarks.internal.Stopwatch;
import org.spinladder.benchmarks.internal.WarmUp;
import org.spinladder.benchmarks.internal.Workload;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;

/**
 * Solves a workload in a warm JVM, with default settings and no parity given, and prints the time
 * and the lowest energy after each sweep. Its arguments are the workload, the threads and the seed.
 */
public final class SolveBenchmark {
  /** Warming up needs many calls, not large ones. */
  private static final int WARM_UP_STATES = 100;

  private SolveBenchmark() {}

  public static void main(String[] arguments) {
    Workload workload = Workload.valueOf(arguments[0]);
    Vmps vmps = Vmps.withTolerance(workload.tolerance()).threads(Integer.parseInt(arguments[1]));
    Sector sector = Sector.sz(workload.sz);
    long seed = Long.parseLong(arguments[2]);
    AtomicLong other = new AtomicLong(seed);
    Vmps capped = vmps.maxBondDimension(WARM_UP_STATES);
    WarmUp.by(() -> capped.seed(other.incrementAndGet()).solve(workload.ladder(), sector));
    List<Line> sweeps = new ArrayList<>();
    Stopwatch clock = new Stopwatch();
    double energy =
        vmps.seed(seed)
            .observe(lowest -> sweeps.add(clock.lap().with("energy", lowest.energy())))
            .solve(workload.ladder(), sector)
            .energy();
    sweeps.add(clock.lap().with("energy", energy));
    sweeps.forEach(Line::print);
  }
}
