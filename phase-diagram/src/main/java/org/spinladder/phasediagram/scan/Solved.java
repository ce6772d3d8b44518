package org.spinladder.phasediagram.scan;

import java.util.Arrays;
import java.util.List;
import org.spinladder.model.Energy;
import org.spinladder.model.GroundState;
import org.spinladder.phasediagram.gap.Task;

/**
 * What a scan keeps of a state.
 *
 * @param legBonds its {@link GroundState#legBonds()} at M = 0, where they tell the phases apart
 */
record Solved(double energy, double error, boolean converged, List<Double> legBonds)
    implements Energy {
  static Solved of(Task task, Energy result) {
    return new Solved(
        result.energy(),
        result.error(),
        result.converged(),
        task.sz() == 0 && !task.ladder().periodic() && result instanceof GroundState state
            ? Arrays.stream(state.legBonds()).boxed().toList()
            : List.of());
  }

  Solved marked(boolean asConverged) {
    return new Solved(energy, error, asConverged, legBonds);
  }
}
