package org.spinladder.phasediagram.gap;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.spinladder.model.Energy;
import org.spinladder.model.Progress;

/** Solves tasks, each on the thread that calls it. Several threads may call at once. */
@FunctionalInterface
public interface TaskEngine {
  /**
   * The lowest energy of the task's sector, from a seed that depends on its start, and to the
   * task's tolerance if it has one.
   */
  Energy solve(Task task, Progress progress);

  /**
   * The same for an engine that can go on after a kill, from a file that is the task's alone.
   *
   * @param warnings hears a sentence if that file is damaged or cannot be written
   */
  default Energy solve(Task task, Progress progress, Path checkpoint, Consumer<String> warnings) {
    return solve(task, progress);
  }
}
