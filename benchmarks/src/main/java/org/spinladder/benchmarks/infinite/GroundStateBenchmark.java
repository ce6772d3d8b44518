package org.spinladder.benchmarks.infinite;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.spinladder.benchmarks.internal.InfiniteWorkload;
import org.spinladder.benchmarks.internal.Line;
import org.spinladder.benchmarks.internal.Stopwatch;
import org.spinladder.benchmarks.internal.WarmUp;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.solver.InfiniteVmps;

/**
 * Solves an infinite ladder in a warm JVM, with the whole search of patterns. It prints the time
 * and the energy after each bond dimension up to the goal, and last those of a complete solve with
 * the same seed. Its arguments are the workload, the threads and the seed.
 */
public final class GroundStateBenchmark {
  private GroundStateBenchmark() {}

  public static void main(String[] arguments) {
    InfiniteWorkload workload = InfiniteWorkload.valueOf(arguments[0]);
    InfiniteVmps vmps =
        InfiniteVmps.withTolerance(InfiniteWorkload.ENERGY_TOLERANCE)
            .threads(Integer.parseInt(arguments[1]));
    long seed = Long.parseLong(arguments[2]);
    Iterator<Long> others = LongStream.iterate(seed + 1, other -> other + 1).iterator();
    WarmUp.by(() -> toOwnStop(vmps.seed(others.next()), workload));
    List<Line> steps = toGoal(vmps.seed(seed), workload);
    steps.add(toOwnStop(vmps.seed(seed), workload));
    steps.forEach(Line::print);
  }

  private static List<Line> toGoal(InfiniteVmps vmps, InfiniteWorkload workload) {
    List<Line> steps = new ArrayList<>();
    Stopwatch clock = new Stopwatch();
    Iterator<UniformState> series = vmps.refine(workload.ladder(), workload.filling());
    UniformState state;
    do {
      state = series.next();
      steps.add(lap(clock, state));
    } while (state.energy() >= workload.goal() && series.hasNext());
    return steps;
  }

  private static Line toOwnStop(InfiniteVmps vmps, InfiniteWorkload workload) {
    Stopwatch clock = new Stopwatch();
    return lap(clock, vmps.solve(workload.ladder(), workload.filling()));
  }

  private static Line lap(Stopwatch clock, UniformState state) {
    return clock.lap().with("energy", state.energy()).with("states", state.bondDimension());
  }
}
