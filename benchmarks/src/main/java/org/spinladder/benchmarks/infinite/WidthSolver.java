package org.spinladder.benchmarks.infinite;

import java.util.List;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;

/** The analysis of a plateau, which is handed in because the benchmarks know only the engines. */
@FunctionalInterface
public interface WidthSolver {
  /** Aims at an absolute error of the width. */
  Width solve(InfiniteEngine engine, InfiniteSystem system, Filling filling, double tolerance);

  /**
   * The width of a plateau.
   *
   * @param value the distance between its edges
   * @param error the solver's own error bar
   * @param bondDimension the largest that it took
   * @param edges the excitations that close the plateau
   */
  record Width(double value, double error, int bondDimension, List<Excitation> edges) {}
}
