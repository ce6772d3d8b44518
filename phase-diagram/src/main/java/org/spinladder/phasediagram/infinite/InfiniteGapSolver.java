package org.spinladder.phasediagram.infinite;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.PlateauVerdict;

/**
 * Finds the edges of a plateau from the excitations of an infinite system. It raises the bond
 * dimension until there is a verdict and the width is accurate enough, or the engine's cap is
 * reached. Immutable.
 *
 * <pre>{@code
 * InfiniteGap gap = InfiniteGapSolver.of(InfiniteVmps.standard()).solve(ladder, new Filling(1, 2));
 * }</pre>
 */
public final class InfiniteGapSolver {
  /** Without a tolerance an open plateau is refined to this share of the exchange. */
  private static final double WIDTH_AIM = 5e-4;

  /** And a closed one until the bound on its width is this share of the exchange. */
  private static final double BOUND_AIM = 0.1;

  private static final double ANY_ERROR = Double.MAX_VALUE;

  private final InfiniteEngine engine;
  private final OptionalDouble tolerance;
  private final Consumer<InfiniteGap> observer;

  private InfiniteGapSolver(
      InfiniteEngine engine, OptionalDouble tolerance, Consumer<InfiniteGap> observer) {
    this.engine = engine;
    this.tolerance = tolerance;
    this.observer = observer;
  }

  /** Aims at 5e-4 of the exchange for a width, and counts any verdict as converged. */
  public static InfiniteGapSolver of(InfiniteEngine engine) {
    return new InfiniteGapSolver(engine, OptionalDouble.empty(), result -> {});
  }

  /** Asks for an absolute error of the width, which for a closed plateau is its bound. */
  public InfiniteGapSolver tolerance(double error) {
    return new InfiniteGapSolver(engine, Tolerance.of(error), observer);
  }

  /**
   * Stops at the first verdict, as a scan does. It solves no excitations of a state that is turning
   * gapless, so the field of a closed plateau is then known only roughly.
   */
  public InfiniteGapSolver verdictOnly() {
    return tolerance(ANY_ERROR);
  }

  /** Hands out the plateau of each bond dimension that is not the last. */
  public InfiniteGapSolver observe(Consumer<InfiniteGap> listener) {
    return new InfiniteGapSolver(engine, tolerance, listener);
  }

  /** The plateau at a magnetization. At saturation only its lower edge is finite. */
  public InfiniteGap solve(InfiniteSystem system, Filling filling) {
    Iterator<UniformState> states = engine.refine(system, filling);
    EdgeTrend trend = new EdgeTrend();
    JumpSearch jumps = new JumpSearch(engine, system);
    OrderAnalysis orders = new OrderAnalysis();
    while (true) {
      UniformState state = states.next();
      // Patterns still change places at first, and the excitations of a loser are wasted.
      if (states.hasNext() && state.coarser().flatMap(UniformState::coarser).isEmpty()) {
        continue;
      }
      boolean melts = orders.melts(state);
      boolean needsEdges = tolerance.orElse(0) != ANY_ERROR || (!melts && state.cat() == Cat.NONE);
      List<EdgeTrend.Edges> edges = needsEdges ? trend.upTo(state) : EdgeTrend.unsolved(state);
      InfiniteGap gap = new PlateauEvidence(state, edges, jumps, melts).judge(tolerance);
      if (!states.hasNext() || (gap.converged() && gap.width().error() <= aim(gap))) {
        return gap;
      }
      observer.accept(gap);
    }
  }

  /** The error of the width at which a plateau with this verdict is finished. */
  public double aim(InfiniteGap gap) {
    double share = gap.verdict() == PlateauVerdict.CLOSED ? BOUND_AIM : WIDTH_AIM;
    return tolerance.orElse(
        share * gap.state().system().exchange() + 8 * JumpSearch.rounding(gap.state()));
  }
}
