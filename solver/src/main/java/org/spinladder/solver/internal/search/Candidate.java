package org.spinladder.solver.internal.search;

import java.util.SplittableRandom;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.sweep.SweepSettings;
import org.spinladder.solver.internal.sweep.Sweeper;
import org.spinladder.solver.internal.sweep.Tune;
import org.spinladder.solver.internal.tensor.Mps;

/** One start on its way down: it sweeps until it settles, lowers its cutoff, and so on. */
final class Candidate implements AutoCloseable {
  static final boolean LOG = Tune.of("log", 0) > 0;

  /** Weights below this are lost in the rounding of a density matrix. */
  private static final double SMALLEST_CUTOFF = 1e-15;

  /** The most by which the cutoff falls at once. */
  private static final double LARGEST_STEP = Tune.of("step", 30);

  /** The error was measured to fall about as this power of the cutoff. */
  private static final double EXPONENT = 0.8;

  private static final double EXPANSION = Tune.of("exp", 4);
  private static final double NOISE = Tune.of("noise", 0.3);
  private static final double SETTLED = Tune.of("settled", 0.5);
  private static final int LONGEST_STAGE = (int) Tune.of("stage", 12);
  private static final int LONGEST_LAST_STAGE = 40;
  private static final int IT = (int) Tune.of("it", 4);
  private static final double KICK = Tune.of("kick", 0.3);
  private static final double NEG = Tune.of("neg", 1);

  private final Sweeper sweeper;
  private final Start start;
  private final Convergence convergence = new Convergence();
  private double cutoff;
  private int sweepsInStage;
  private boolean atCap;

  Candidate(Mpo mpo, Start start, Team team, SplittableRandom random) {
    sweeper = new Sweeper(mpo, start.state(), team, random);
    this.start = start;
    cutoff = start.cutoff();
  }

  double energy() {
    return convergence.last().energy();
  }

  double error() {
    return convergence.error();
  }

  double cutoff() {
    return cutoff;
  }

  long charge() {
    return start.state().charge();
  }

  Convergence convergence() {
    return convergence;
  }

  Mps state() {
    return sweeper.state();
  }

  /** Whether it has reached the goal, or can get no closer. */
  boolean finished(Goal goal) {
    if (sweepsInStage < 2 || convergence.sweeps() < 3) {
      return false;
    }
    if (error() <= goal.target()) {
      return true;
    }
    boolean still = Math.abs(convergence.gain(0) + convergence.gain(1)) <= 0.02 * error();
    return lastStage() && (still || sweepsInStage >= LONGEST_LAST_STAGE);
  }

  /** Whether more sweeps at this cutoff would gain little, beside what the cutoff costs. */
  boolean settled() {
    return sweepsInStage >= LONGEST_STAGE
        || (sweepsInStage >= 2
            && convergence.sweeps() >= 3
            && convergence.drift() <= SETTLED * convergence.truncation());
  }

  /** Sweeps once, at a lower cutoff if it has settled at the last. */
  void advance(Goal goal) {
    if (settled() && !lastStage()) {
      double needed = Math.max(2, Math.pow(error() / (0.5 * goal.target()), 1 / EXPONENT));
      double stages = Math.ceil(Math.log(needed) / Math.log(LARGEST_STEP));
      cutoff = Math.max(SMALLEST_CUTOFF, cutoff / Math.pow(needed, 1 / stages));
      sweepsInStage = 0;
    }
    sweep(goal.cap());
    atCap = convergence.last().capped();
  }

  /** Sweeps once at the present cutoff. */
  void sweep(int cap) {
    double kick = start.kicked() && convergence.sweeps() < 2 ? KICK : 0;
    boolean slow = sweepsInStage >= 4;
    sweep(
        new SweepSettings(
            cutoff,
            cap,
            EXPANSION,
            NOISE * Math.sqrt(cutoff),
            kick,
            slow ? 2 * IT : IT,
            NEG * (slow ? cutoff / 10 : cutoff)));
  }

  /** Sweeps once with only a little expansion, or none: the way to the best state under a cap. */
  void polish(int cap, double expansion) {
    sweep(new SweepSettings(SMALLEST_CUTOFF, cap, expansion, 0, 0, 2 * IT, SMALLEST_CUTOFF));
  }

  private void sweep(SweepSettings settings) {
    if (Thread.currentThread().isInterrupted()) {
      throw new java.util.concurrent.CancellationException("The VMPS run was interrupted");
    }
    convergence.add(sweeper.sweep(settings));
    sweepsInStage++;
    if (LOG) {
      var r = convergence.last();
      System.out.printf(
          "%-8s q=%x #%d c=%.1e E=%.10f e2=%.1e err=%.1e (drift %.1e) m=%d t=%.2f%n",
          Integer.toHexString(hashCode() & 0xfff),
          charge() >> 21,
          convergence.sweeps(),
          cutoff,
          r.energy(),
          r.correction(),
          error(),
          convergence.sweeps() < 3 ? 0 : convergence.drift(),
          r.bondDimension(),
          java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9);
    }
  }

  private boolean lastStage() {
    return cutoff <= SMALLEST_CUTOFF || atCap;
  }

  @Override
  public void close() {
    sweeper.close();
  }
}
