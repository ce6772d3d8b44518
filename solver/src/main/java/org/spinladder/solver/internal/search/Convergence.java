package org.spinladder.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.solver.internal.sweep.SweepResult;
import org.spinladder.solver.internal.sweep.Tune;

/**
 * Estimates from the record of its sweeps how far a state is above the energy that it tends to. The
 * estimate has two parts: what the bonds are too small for, and what further sweeps would gain.
 */
final class Convergence {
  /** The two-site correction is a lower bound in practice, which gapped ladders nearly reach. */
  private static final double LEAST_SLOPE = Tune.of("kmin", 1.5);

  private static final double LARGEST_SLOPE = 100;

  /** The correction must have fallen by this factor for a slope to be read off. */
  private static final double LEVER = 4;

  /** Gains that fall more slowly than by this ratio are taken to last this long all the same. */
  private static final double SLOWEST_RATIO = 0.9;

  private final List<SweepResult> history = new ArrayList<>();

  void add(SweepResult result) {
    history.add(result);
  }

  int sweeps() {
    return history.size();
  }

  SweepResult last() {
    return history.get(history.size() - 1);
  }

  /** The estimated distance; infinite until three sweeps have shown a trend. */
  double error() {
    return sweeps() < 3 ? Double.POSITIVE_INFINITY : truncation() + drift();
  }

  /** The two-site correction, times the energy that each unit of it has been worth so far. */
  double truncation() {
    int now = sweeps() - 1;
    double correction = last().correction();
    double slope = LEAST_SLOPE;
    // A sweep's correction is measured on the state that the sweep before it left.
    for (int then = now - 1; then >= 1; then--) {
      double earlier = history.get(then).correction();
      if (earlier > LEVER * correction) {
        slope = (energy(then - 1) - energy(now - 1)) / (earlier - correction);
        break;
      }
    }
    return Math.max(LEAST_SLOPE, Math.min(slope, LARGEST_SLOPE)) * correction;
  }

  /** The sum of the gains to come, if they go on falling as the last two did. */
  double drift() {
    double gain = gain(0);
    if (gain <= 0) {
      return -gain;
    }
    double ratio =
        gain >= SLOWEST_RATIO * gain(1) ? (gain(1) > 0 ? SLOWEST_RATIO : 0.5) : gain / gain(1);
    return gain * ratio / (1 - ratio);
  }

  /** By how much the last sweep, or one some way before it, lowered the energy. */
  double gain(int back) {
    int sweep = sweeps() - 1 - back;
    return energy(sweep - 1) - energy(sweep);
  }

  private double energy(int sweep) {
    return history.get(sweep).energy();
  }
}
