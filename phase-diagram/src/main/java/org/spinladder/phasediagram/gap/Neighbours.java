package org.spinladder.phasediagram.gap;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.spinladder.model.Couplings;

/**
 * The last state that was found in each sector of each length, as a start for the next point. They
 * are let go when memory runs short. Several threads may share it.
 *
 * @param <S> an engine's kind of state
 */
public final class Neighbours<S> {
  /** Couplings count as near up to this distance, as a share of their size. */
  private static final double NEAR = 0.2;

  private record Place(int rungs, int sz) {}

  private record Kept<S>(Couplings couplings, SoftReference<S> state) {}

  private final Map<Place, Kept<S>> states = new ConcurrentHashMap<>();

  /**
   * A state of the same or nearby couplings. A state can outlive its phase across a first-order
   * line, so every fourth sector starts afresh. If that finds a lower phase, E(M) is not convex,
   * and the others are solved again without a neighbour.
   */
  public Optional<S> startFor(Task task) {
    Couplings own = task.ladder().couplings();
    return Optional.ofNullable(states.get(placeOf(task)))
        .filter(kept -> task.start() == 0 && near(kept.couplings, own))
        .filter(kept -> task.sz() % 4 != 1 || kept.couplings.equals(own))
        .map(kept -> kept.state.get());
  }

  /** Offers the result of a task to those that follow. */
  public void keep(Task task, S state) {
    if (task.start() == 0) {
      states.put(placeOf(task), new Kept<>(task.ladder().couplings(), new SoftReference<>(state)));
    }
  }

  private static Place placeOf(Task task) {
    return new Place(task.ladder().rungs(), task.sz());
  }

  private static boolean near(Couplings a, Couplings b) {
    double distance =
        Math.hypot(a.jperp() - b.jperp(), Math.hypot(a.j1() - b.j1(), a.j2() - b.j2()));
    return distance <= NEAR * Math.hypot(a.jperp(), Math.hypot(a.j1(), a.j2()));
  }
}
