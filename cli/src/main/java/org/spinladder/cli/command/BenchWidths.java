package org.spinladder.cli.command;

import java.util.stream.Stream;
import org.spinladder.benchmarks.infinite.WidthBenchmark;
import org.spinladder.benchmarks.infinite.WidthSolver.Width;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;

/** The process in which {@code ladder bench} measures the solver of {@code ladder gap}. */
final class BenchWidths {
  private BenchWidths() {}

  /** Takes the arguments of {@link WidthBenchmark#run}. */
  public static void main(String[] arguments) {
    WidthBenchmark.run(BenchWidths::width, arguments);
  }

  private static Width width(
      InfiniteEngine engine, InfiniteSystem system, Filling filling, double tolerance) {
    InfiniteGap gap = InfiniteGapSolver.of(engine).tolerance(tolerance).solve(system, filling);
    return new Width(
        gap.width().value(),
        gap.width().error(),
        gap.state().bondDimension(),
        Stream.of(gap.lower(), gap.upper()).flatMap(edge -> edge.excitation().stream()).toList());
  }
}
