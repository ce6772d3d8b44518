package org.spinladder.solver.internal.search;

import org.spinladder.solver.internal.algorithm.Effort;
import org.spinladder.solver.internal.algorithm.SweepSettings;

/**
 * Decides from the record of a state's sweeps what the next one does. The cutoff stays until the
 * state has settled, and then falls by a step towards what the goal needs.
 */
final class Schedule {
  /** Weights below this are lost in the rounding of a density matrix. */
  static final double SMALLEST_CUTOFF = 1e-15;

  /** The most by which the cutoff falls at once. */
  private static final double LARGEST_STEP = 30;

  /** The error was measured to fall about as this power of the cutoff. */
  private static final double EXPONENT = 0.8;

  /** New states gain weight once they are optimized, so the correction is taken at a premium. */
  private static final double EXPANSION = 4;

  /** The noise over the root of the cutoff; tied to the cutoff itself it would die out. */
  private static final double NOISE = 0.3;

  // The lengths of a stage, in sweeps, at which the effort rises and at which it is given up.
  private static final int USUAL_STAGE = 4;
  private static final int SLOW_STAGE = 6;
  private static final int LONGEST_STAGE = 12;
  private static final int LONGEST_LAST_STAGE = 60;

  /** The most that the second sweep of a quick state gains, as a share of the truncation error. */
  private static final double QUICK = 0.25;

  /** Up to this bond dimension a slow state is worth thorough sweeps. */
  private static final int CHEAP = 80;

  private final Goal goal;
  private final Convergence convergence;
  private double cutoff;
  private boolean slow;
  private double step;
  private int stagesAhead;
  private boolean hadSettled;

  Schedule(Goal goal, Convergence convergence, double cutoff) {
    this.goal = goal;
    this.convergence = convergence;
    this.cutoff = cutoff;
  }

  double cutoff() {
    return cutoff;
  }

  /** Whether the goal is reached, or no more can be done for it. */
  boolean finished() {
    if (!judgeable()) {
      // The first sweep of a stage has measured the settled state of the last, which may suffice.
      return hadSettled && !goal.thorough() && convergence.error() <= goal.target();
    }
    double roundTrip = Math.abs(convergence.gain(0) + convergence.gain(1));
    boolean spent =
        roundTrip <= convergence.truncation() / (goal.narrow() ? 4 : 100)
            || convergence.sweepsInStage() >= LONGEST_LAST_STAGE;
    return convergence.error() <= goal.target() || (lastStage() && spent);
  }

  /** Whether more sweeps at this cutoff would gain little, beside what the cutoff costs. */
  boolean settled() {
    return convergence.sweepsInStage() >= LONGEST_STAGE
        || (judgeable() && convergence.drift() <= convergence.truncation() / 2 + goal.rounding());
  }

  /** Lowers the cutoff if it is time, in equal steps that aim at half the target. */
  void tighten() {
    if (stagesAhead > 0 && convergence.sweepsInStage() == 1 && !atCap() && keptPace()) {
      stagesAhead--;
      lower();
    } else if (settled() && !lastStage()) {
      double excess = 2 * convergence.error() / (goal.target() + Double.MIN_NORMAL);
      double needed =
          Math.min(Math.max(2, Math.pow(excess, 1 / EXPONENT)), cutoff / SMALLEST_CUTOFF);
      double stages = Math.ceil(Math.log(needed) / Math.log(LARGEST_STEP));
      step = Math.max(2, Math.pow(needed, 1 / stages));
      stagesAhead = isQuick() ? (int) stages - 1 : 0;
      lower();
    }
  }

  private void lower() {
    hadSettled = settled() && convergence.sweepsInStage() < LONGEST_STAGE;
    cutoff = Math.max(SMALLEST_CUTOFF, cutoff / step);
    convergence.beginStage();
  }

  /** Whether one sweep did nearly all that a cutoff allowed. Then one a stage will do. */
  private boolean isQuick() {
    return !goal.thorough()
        && !slow
        && convergence.sweepsInStage() == 2
        && convergence.gain(0) <= QUICK * convergence.truncation();
  }

  /** Whether the last sweep gained no more than the truncation had cost. */
  private boolean keptPace() {
    return convergence.gain(0) <= convergence.truncation();
  }

  /** The next sweep at the present cutoff. At the cap a new state has to displace an old one. */
  SweepSettings next(int cap, double kick) {
    slow |= convergence.sweepsInStage() >= SLOW_STAGE;
    return new SweepSettings(
        cutoff, cap, atCap() ? 1 : EXPANSION, NOISE * Math.sqrt(cutoff), kick, effort());
  }

  private Effort effort() {
    if (convergence.sweeps() < USUAL_STAGE || (goal.narrow() && atCap())) {
      return Effort.LIGHT;
    }
    if (!atCap() && (goal.thorough() || (slow && convergence.last().bondDimension() <= CHEAP))) {
      return Effort.THOROUGH;
    }
    return convergence.sweepsInStage() >= USUAL_STAGE ? Effort.FIRM : Effort.LIGHT;
  }

  /** One sweep into a stage, the new states have only just entered. */
  private boolean judgeable() {
    return convergence.sweepsInStage() >= 2 && Double.isFinite(convergence.error());
  }

  private boolean atCap() {
    return convergence.sweeps() > 0
        && convergence.last().capped()
        && convergence.last().bondDimension() == goal.cap();
  }

  /** At the cap, a lower cutoff still helps the narrower bonds until it is far below the rest. */
  private boolean lastStage() {
    return cutoff <= SMALLEST_CUTOFF
        || (atCap() && convergence.last().discardedWeight() > (goal.narrow() ? 30 : 1000) * cutoff);
  }
}
