package org.spinladder.exactdiag.spectroscopy;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spinladder.model.Energy;
import org.spinladder.model.RefusedException;

/** Brent's search for the zero of the splitting between two levels of one ring. */
final class CrossingSearch {
  /** The accuracy of the root, as a share of the interval; far below any finite-size effect. */
  private static final double ACCURACY = 1e-8;

  /** Bisection needs 27 steps for that accuracy, and Brent's method at worst their square. */
  private static final int MAX_STEPS = 1000;

  private final DoubleFunction<Ring> rings;
  private final NamedLevel first;
  private final NamedLevel second;
  private final Map<Double, Energy> splittings = new TreeMap<>();

  CrossingSearch(DoubleFunction<Ring> rings, NamedLevel first, NamedLevel second) {
    this.rings = rings;
    this.first = first;
    this.second = second;
  }

  Crossing between(double from, double to) {
    int size = rings.apply(from).sites();
    Energy left = splitting(from);
    Energy right = splitting(to);
    if (isZero(left) && isZero(right)) {
      throw refusal("are degenerate at both ends of", from, to, size);
    }
    double accuracy = ACCURACY * (to - from);
    double root;
    if (isZero(left) || isZero(right)) {
      root = isZero(left) ? from : to;
    } else if ((left.energy() > 0) == (right.energy() > 0)) {
      throw refusal("keep their order over", from, to, size);
    } else {
      root =
          new BrentSolver(1e-14, accuracy / 2, 0)
              .solve(MAX_STEPS, x -> splitting(x).energy(), from, to);
    }
    double error = Math.max(accuracy, spread(root, from, to));
    return new Crossing(
        size, root, error, splittings.values().stream().allMatch(Energy::converged));
  }

  /**
   * How far the levels' errors move the root, by the slope to the nearest point that resolves it.
   */
  private double spread(double root, double from, double to) {
    double distance = to - from;
    double spread = distance;
    for (Map.Entry<Double, Energy> point : splittings.entrySet()) {
      Energy there = point.getValue();
      if (!isZero(there) && Math.abs(point.getKey() - root) <= distance) {
        distance = Math.abs(point.getKey() - root);
        spread = distance * splitting(root).error() / Math.abs(there.energy());
      }
    }
    return spread;
  }

  private static boolean isZero(Energy splitting) {
    return Math.abs(splitting.energy()) <= splitting.error();
  }

  private Energy splitting(double coupling) {
    return splittings.computeIfAbsent(
        coupling,
        x -> {
          Ring ring = rings.apply(x);
          Energy a = ring.energy(first);
          Energy b = ring.energy(second);
          return Energy.of(
              a.energy() - b.energy(), a.error() + b.error(), a.converged() && b.converged());
        });
  }

  private RefusedException refusal(String what, double from, double to, int size) {
    return new RefusedException(
        "At N = %s the levels '%s' and '%s' %s the interval from %s to %s, so it brackets no crossing."
            .formatted(size, first, second, what, from, to));
  }
}
