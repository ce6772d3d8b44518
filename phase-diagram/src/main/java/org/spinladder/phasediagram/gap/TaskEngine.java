package org.spinladder.phasediagram.gap;

import org.spinladder.model.Energy;
import org.spinladder.model.Progress;

/** Solves tasks, each on the thread that calls it. Several threads may call at once. */
@FunctionalInterface
public interface TaskEngine {
  /** The lowest energy of the task's sector, from a seed that depends on its start. */
  Energy solve(Task task, Progress progress);
}
