package org.spinladder.benchmarks.infinite;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import org.spinladder.benchmarks.infinite.WidthSolver.Width;
import org.spinladder.benchmarks.internal.InfiniteWorkload;
import org.spinladder.benchmarks.internal.Stopwatch;
import org.spinladder.benchmarks.internal.WarmUp;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.solver.InfiniteVmps;

/** Measures the time or the memory that the width of a plateau takes, and prints each run. */
public final class WidthBenchmark {
  /** Warming up needs many calls, not large ones. */
  private static final int WARM_UP_STATES = 27;

  private final WidthSolver solver;
  private final InfiniteWorkload workload;
  private final InfiniteVmps engine;

  private WidthBenchmark(WidthSolver solver, InfiniteWorkload workload, int threads) {
    this.solver = solver;
    this.workload = workload;
    engine = InfiniteVmps.withTolerance(workload.widthTolerance()).threads(threads);
  }

  /**
   * The body of a main method.
   *
   * @param arguments the workload, the threads and the first seed; then {@code time} and the number
   *     of runs, or {@code memory} and the least bond dimension
   */
  public static void run(WidthSolver solver, String... arguments) {
    WidthBenchmark benchmark =
        new WidthBenchmark(
            solver, InfiniteWorkload.valueOf(arguments[0]), Integer.parseInt(arguments[1]));
    long seed = Long.parseLong(arguments[2]);
    int count = Integer.parseInt(arguments[4]);
    if (arguments[3].equals("memory")) {
      benchmark.memory(seed, count);
    } else {
      benchmark.time(seed, count);
    }
  }

  private void time(long firstSeed, int runs) {
    AtomicLong other = new AtomicLong(firstSeed + runs);
    WarmUp.by(() -> solve(engine.maxBondDimension(WARM_UP_STATES).seed(other.getAndIncrement())));
    for (int run = 0; run < runs; run++) {
      Stopwatch clock = new Stopwatch();
      Width width = solve(engine.seed(firstSeed + run));
      clock
          .lap()
          .with("width", width.value())
          .with("widthError", width.error())
          .with("states", width.bondDimension())
          .print();
    }
  }

  /**
   * Finds the excitations that decide the width, and solves them again with so many states or more.
   */
  private void memory(long seed, int states) {
    Stopwatch clock = new Stopwatch();
    Width coarse = solve(engine.seed(seed));
    Iterator<UniformState> series = engine.seed(seed).refine(workload.ladder(), workload.filling());
    UniformState state = series.next();
    while (state.bondDimension() < states && series.hasNext()) {
      state = series.next();
    }
    double width = 0;
    for (Excitation edge : coarse.edges()) {
      // The edges are the fields ε/Sz, and the lower one has Sz < 0.
      width +=
          state.band(edge.kind(), edge.momentum()).get(0).energy() / Math.abs(edge.kind().sz());
    }
    clock
        .lap()
        .with("width", width)
        .with("widthError", coarse.error())
        .with("states", state.bondDimension())
        .withResidentBytes()
        .print();
  }

  private Width solve(InfiniteVmps vmps) {
    return solver.solve(vmps, workload.ladder(), workload.filling(), workload.widthTolerance());
  }
}
