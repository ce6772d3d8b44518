package org.spinladder.validation.checks.infinite;

import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.reports.Captions;
import org.spinladder.validation.Engines;

/**
 * An infinite system at one magnetization.
 *
 * @param name the system, as the reports show it
 */
record InfiniteProblem(String name, InfiniteSystem system, Filling filling) {
  /** A ladder at a fraction such as {@code 1/3}. */
  static InfiniteProblem of(Couplings couplings, String fraction) {
    return new InfiniteProblem(
        Captions.ofInfinite(couplings), new InfiniteLadder(couplings), Filling.parse(fraction));
  }

  /** The first-order effective chain of a ladder. */
  static InfiniteProblem firstOrder(Couplings couplings, String fraction) {
    return new InfiniteProblem(
        "first-order chain of the " + Captions.ofInfinite(couplings),
        EffectiveHamiltonian.toOrder(1).infiniteChain(couplings),
        Filling.parse(fraction));
  }

  /** The engine for cases that need few states. Its cap makes a wrong engine fail soon. */
  static InfiniteEngine modest(Engines engines) {
    return engines.infinite().maxBondDimension(27);
  }

  UniformState state(InfiniteEngine engine) {
    return engine.solve(system, filling);
  }

  InfiniteGap gap(InfiniteEngine engine) {
    return gap(InfiniteGapSolver.of(engine));
  }

  InfiniteGap gap(InfiniteGapSolver solver) {
    return solver.solve(system, filling);
  }

  @Override
  public String toString() {
    return name + ", fraction " + filling;
  }
}
