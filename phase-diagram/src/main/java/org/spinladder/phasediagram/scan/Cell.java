package org.spinladder.phasediagram.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spinladder.model.Angle;
import org.spinladder.model.Energy;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.internal.store.Result;
import org.spinladder.phasediagram.order.BulkOrder;

/** One plateau at one point of the plane. */
record Cell(Angle alpha, Angle beta, GapPlan plan) {
  boolean isFinished(Map<Task, Energy> known) {
    return plan.due(known).isEmpty();
  }

  ScanRow row(Map<Task, Energy> known) {
    return new ScanRow(alpha, beta, plan.analyse(known), dimers(known));
  }

  private Optional<BulkOrder> dimers(Map<Task, Energy> known) {
    List<double[]> plaquettes = new ArrayList<>();
    for (Task task : plan.fraction().numerator() == 0 ? plan.tasks() : List.<Task>of()) {
      if (known.get(task) instanceof Result state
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
