package org.spinladder.phasediagram.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spinladder.model.Angle;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.internal.store.InfiniteResults;
import org.spinladder.phasediagram.internal.store.Result;
import org.spinladder.phasediagram.order.BulkOrder;

/**
 * One plateau at one point of the plane.
 *
 * @param infinite whether it is on the infinite ladder. The plateau at p/q is then one task, which
 *     names its period: q rungs with M = p
 */
record Cell(Angle alpha, Angle beta, GapPlan plan, boolean infinite) {
  /** What is to be solved next. */
  List<Task> due(Map<Task, Energy> known) {
    if (!infinite) {
      return plan.due(known);
    }
    return known.containsKey(period()) ? List.of() : List.of(period());
  }

  boolean isFinished(Map<Task, Energy> known) {
    return due(known).isEmpty();
  }

  ScanRow row(Map<Task, Energy> known) {
    if (!infinite) {
      return new ScanRow(alpha, beta, plan.analyse(known), dimers(known));
    }
    if (known.get(period()) instanceof Result result) {
      Optional<BulkOrder> dimers =
          Optional.of(InfiniteResults.pattern(result))
              .filter(order -> plan.fraction().numerator() == 0);
      return new ScanRow(alpha, beta, InfiniteResults.plateau(plan, result), dimers);
    }
    return new ScanRow(alpha, beta, plan.analyse(Map.of()), Optional.empty());
  }

  private Task period() {
    return new Task(
        Ladder.open(plan.fraction().denominator(), plan.couplings()),
        plan.fraction().numerator(),
        0);
  }

  private Optional<BulkOrder> dimers(Map<Task, Energy> known) {
    List<double[]> plaquettes = new ArrayList<>();
    for (Task task : plan.fraction().numerator() == 0 ? plan.tasks() : List.<Task>of()) {
      if (known.get(task) instanceof Result state
          && state.converged()
          && !state.numbers(TaskStore.LEG_BONDS).isEmpty()) {
        plaquettes.add(
            state.numbers(TaskStore.LEG_BONDS).stream().mapToDouble(bond -> 2 * bond).toArray());
      }
    }
    return plaquettes.isEmpty()
        ? Optional.empty()
        : Optional.of(BulkOrder.ofColumnarDimers(plaquettes));
  }
}
