package org.spinladder.solver.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Decides which starts get their cheap sweeps: a charge that is clearly beaten skips the rest. */
final class Heats {
  /** Each charge gets this many starts, however high they end. */
  private static final int TRIALS = 2;

  /** A wrong pattern costs less than this many units, so a charge that trails by more has lost. */
  private static final double CLEAR_LEAD = 8;

  private Heats() {}

  /** Takes the starts of each charge in the order of their promise, and what gives their energy. */
  static void run(List<Start> starts, ToDoubleFunction<Start> heat) {
    Map<Long, Integer> tried = new HashMap<>();
    Map<Long, Double> lowest = new HashMap<>();
    List<Start> reserves = new ArrayList<>();
    for (Start start : starts) {
      if (tried.merge(start.state().charge(), 1, Integer::sum) <= TRIALS) {
        lowest.merge(start.state().charge(), heat.applyAsDouble(start), Math::min);
      } else {
        reserves.add(start);
      }
    }
    double first = Collections.min(lowest.values());
    double best = first;
    List<Start> trailing = new ArrayList<>();
    for (Start start : reserves) {
      if (lowest.getOrDefault(start.state().charge(), first) > first + CLEAR_LEAD) {
        trailing.add(start);
      } else {
        best = Math.min(best, heat.applyAsDouble(start));
      }
    }
    // If the first starts were far off for one charge, they say nothing about the other.
    if (best < first - CLEAR_LEAD / 2) {
      for (Start start : trailing) {
        double unused = heat.applyAsDouble(start);
      }
    }
  }
}
