package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Where the quasi-spin states of a shape get to when some of its edges act, in every order. */
final class Excursions {
  /**
   * A way out of the low-energy space. States are packed as in {@link RungState#at}.
   *
   * @param start the quasi-spin state that it leaves
   * @param route its steps in energy, see {@link SchriefferWolff#extend}
   * @param end the product of rung states that it reaches
   */
  record Walk(int start, int route, int end) {
    // The default hash of a record collides often on such small, regular integers.
    @Override
    public int hashCode() {
      return (start * 92_821 + route) * 486_187_739 + end;
    }
  }

  /** A walk with its amplitude, summed over the orders in which the edges can act. */
  record Arrival(int start, int route, long amplitude) {}

  private final Map<List<Shape.Edge>, Map<Walk, Long>> known = new HashMap<>();

  Excursions(int vertices) {
    Map<Walk, Long> atRest = new HashMap<>();
    for (int state = 0; state < 1 << (2 * vertices); state++) {
      if ((state & 0xAAAAAAAA) == 0) { // only singlets and t+
        atRest.put(new Walk(state, 0, state), 1L);
      }
    }
    known.put(List.of(), atRest);
  }

  /** The walks that use each of the sorted edges once, by the state in which they end. */
  Map<Integer, List<Arrival>> arrivals(List<Shape.Edge> edges) {
    Map<Integer, List<Arrival>> byEnd = new HashMap<>();
    walks(edges)
        .forEach(
            (walk, amplitude) ->
                byEnd
                    .computeIfAbsent(walk.end(), end -> new ArrayList<>())
                    .add(new Arrival(walk.start(), walk.route(), amplitude)));
    return byEnd;
  }

  private Map<Walk, Long> walks(List<Shape.Edge> edges) {
    Map<Walk, Long> walks = known.get(edges);
    if (walks == null) {
      walks = new HashMap<>();
      for (Shape.Edge last : new HashSet<>(edges)) {
        List<Shape.Edge> before = new ArrayList<>(edges);
        before.remove(last);
        apply(last, walks(before), walks);
      }
      walks.values().removeIf(amplitude -> amplitude == 0);
      known.put(edges, walks);
    }
    return walks;
  }

  private static void apply(Shape.Edge edge, Map<Walk, Long> walks, Map<Walk, Long> sum) {
    int low = 2 * edge.low();
    int high = 2 * edge.high();
    walks.forEach(
        (walk, amplitude) -> {
          int pair = ((walk.end() >> low) & 3) | (((walk.end() >> high) & 3) << 2);
          int others = walk.end() & ~((3 << low) | (3 << high));
          for (RungExchange.Transition move : edge.exchange().from(pair)) {
            int end = others | ((move.pair() & 3) << low) | ((move.pair() >> 2) << high);
            sum.merge(
                new Walk(walk.start(), SchriefferWolff.extend(walk.route(), move.step()), end),
                Math.multiplyExact(amplitude, move.amplitude()),
                Math::addExact);
          }
        });
  }
}
