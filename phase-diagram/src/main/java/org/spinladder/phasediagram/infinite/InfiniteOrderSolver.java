package org.spinladder.phasediagram.infinite;

import java.util.Iterator;
import org.spinladder.model.Progress;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.order.OrderVerdict;

/** Raises the bond dimension of an infinite system until its orders are settled. Immutable. */
public final class InfiniteOrderSolver {
  /** The relative error at which an amplitude is settled. */
  private static final double AMPLITUDE_ACCURACY = 0.01;

  /** The same for the Luttinger parameter, which comes from a slope. */
  private static final double LUTTINGER_ACCURACY = 0.05;

  /** From this bond dimension on, only the verdict on the pattern is worth more states. */
  private static final int COSTLY = 48;

  private final InfiniteEngine engine;
  private final Progress progress;

  private InfiniteOrderSolver(InfiniteEngine engine, Progress progress) {
    this.engine = engine;
    this.progress = progress;
  }

  /** Takes its states from an engine, up to that engine's cap. */
  public static InfiniteOrderSolver of(InfiniteEngine engine) {
    return new InfiniteOrderSolver(engine, Progress.SILENT);
  }

  /** Reports each bond dimension to a listener. */
  public InfiniteOrderSolver progress(Progress listener) {
    return new InfiniteOrderSolver(engine, listener);
  }

  /** The orders at a magnetization. */
  public InfiniteOrder solve(InfiniteSystem system, Filling filling) {
    OrderAnalysis analysis = new OrderAnalysis();
    Iterator<UniformState> states = engine.refine(system, filling);
    InfiniteOrder result;
    do {
      result = analysis.of(states.next());
      int m = result.state().bondDimension();
      progress.report((double) m / (m + COSTLY), "bond dimension " + m + " is done");
    } while (!settled(result) && states.hasNext());
    return result;
  }

  private static boolean settled(InfiniteOrder result) {
    boolean sharp =
        result.orders().stream().allMatch(InfiniteOrderSolver::settled)
            && result.luttingerParameter().stream()
                .allMatch(k -> k.error() <= LUTTINGER_ACCURACY * k.value());
    return result.converged() && (sharp || result.state().bondDimension() >= COSTLY);
  }

  private static boolean settled(Order order) {
    return order.verdict() == OrderVerdict.ABSENT
        || (order.verdict() == OrderVerdict.ORDERED
            && order.amplitude().error() <= AMPLITUDE_ACCURACY * order.amplitude().value());
  }
}
