package org.spinladder.model.infinite;

import java.util.Iterator;
import org.spinladder.model.RefusedException;

/** Anything that finds uniform states of infinite systems. Engines are safe to share by threads. */
public interface InfiniteEngine {
  /**
   * The lowest uniform state at a magnetization, as accurate as this engine was asked to be.
   *
   * @throws RefusedException if the job is beyond this engine
   */
  UniformState solve(InfiniteSystem system, Filling filling);

  /**
   * The best state at each of a rising series of bond dimensions, up to this engine's cap. There is
   * at least one, and each is computed when it is asked for, so the caller decides when to stop.
   *
   * @throws RefusedException if the job is beyond this engine
   */
  Iterator<UniformState> refine(InfiniteSystem system, Filling filling);
}
