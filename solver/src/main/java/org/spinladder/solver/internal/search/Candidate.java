package org.spinladder.solver.internal.search;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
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

  /** New states gain weight once they are optimized, so the correction is taken at a premium. */
  private static final double EXPANSION = Tune.of("exp", 4);

  /** At the cap a new state displaces an old one, and gets no premium. */
  private static final double EXPANSION_AT_CAP = Tune.of("expcap", 1);

  /** The noise over the root of the cutoff; tied to the cutoff itself it would die out. */
  private static final double NOISE = Tune.of("noise", 0.3);

  private static final double KICK = 0.3;
  private static final int KICKED_SWEEPS = 2;

  /** The products at a site while neighbouring sites still limit the progress, and after that. */
  private static final int FEW_PRODUCTS = (int) Tune.of("it", 4);

  private static final int MORE_PRODUCTS = 8;
  private static final int MANY_PRODUCTS = 24;

  /** A stage that outlasts these sweeps is slow. */
  private static final int USUAL_STAGE = 4;

  private static final int SLOW_STAGE = 6;
  private static final int CHEAP = 128;
  private static final int LONGEST_STAGE = 12;
  private static final int LONGEST_LAST_STAGE = 60;
  private static final double SETTLED = Tune.of("settled", 0.5);

  private final Sweeper sweeper;
  private final Goal goal;
  private final long charge;
  private final boolean kicked;
  private final int earlierSweeps;
  private final Convergence convergence = new Convergence();
  private double cutoff;
  private boolean atCap;
  private boolean slow;

  Candidate(Mpo mpo, Start start, Goal goal, Team team, SplittableRandom random) {
    sweeper = new Sweeper(mpo, start.state(), team, random);
    this.goal = goal;
    charge = start.state().charge();
    kicked = start.kicked();
    earlierSweeps = start.sweeps();
    cutoff = start.cutoff();
  }

  double energy() {
    return convergence.last().energy();
  }

  double error() {
    return convergence.error();
  }

  int bondDimension() {
    return convergence.last().bondDimension();
  }

  int sweeps() {
    return earlierSweeps + convergence.sweeps();
  }

  double cutoff() {
    return cutoff;
  }

  long charge() {
    return charge;
  }

  Mps state() {
    return sweeper.state();
  }

  Outcome outcome(double error) {
    return new Outcome(state(), convergence.last(), error, sweeps(), cutoff);
  }

  /** Whether it has reached the goal, or can get no closer. */
  boolean finished() {
    if (!judgeable()) {
      return false;
    }
    boolean still =
        Math.abs(convergence.gain(0) + convergence.gain(1)) <= 0.01 * convergence.truncation();
    return error() <= goal.target()
        || (lastStage() && (still || convergence.sweepsInStage() >= LONGEST_LAST_STAGE));
  }

  /** Whether more sweeps at this cutoff would gain little, beside what the cutoff costs. */
  boolean settled() {
    return convergence.sweepsInStage() >= LONGEST_STAGE
        || (judgeable()
            && convergence.drift() <= SETTLED * convergence.truncation() + goal.rounding());
  }

  /** Sweeps once, at a lower cutoff if it has settled at the last. */
  void advance() {
    if (settled() && !lastStage()) {
      double needed =
          Math.max(2, Math.pow(2 * error() / (goal.target() + Double.MIN_NORMAL), 1 / EXPONENT));
      double stages = Math.ceil(Math.log(needed) / Math.log(LARGEST_STEP));
      cutoff = Math.max(SMALLEST_CUTOFF, cutoff / Math.pow(needed, 1 / stages));
      convergence.beginStage();
    }
    sweep(goal.cap());
    atCap = convergence.last().capped();
  }

  /** Sweeps once at the present cutoff. */
  void sweep(int cap) {
    double kick = kicked && sweeps() < KICKED_SWEEPS ? KICK : 0;
    double expansion = atCap ? EXPANSION_AT_CAP : EXPANSION;
    double noise = NOISE * Math.sqrt(cutoff);
    slow |= convergence.sweepsInStage() >= SLOW_STAGE;
    if (sweeps() >= USUAL_STAGE && (goal.thorough() || (slow && bondDimension() <= CHEAP))) {
      sweep(
          new SweepSettings(
              cutoff,
              cap,
              expansion,
              noise,
              kick,
              MANY_PRODUCTS,
              1e-8 * cutoff,
              atCap ? 0 : Tune.of("gap", 0.3)));
    } else if (convergence.sweepsInStage() >= USUAL_STAGE) {
      sweep(new SweepSettings(cutoff, cap, expansion, noise, kick, MORE_PRODUCTS, cutoff / 10, 0));
    } else {
      sweep(new SweepSettings(cutoff, cap, expansion, noise, kick, FEW_PRODUCTS, cutoff, 0));
    }
  }

  /** Sweeps once with no cutoff and no noise: the way to the best state under a small cap. */
  void polish(int cap, double expansion) {
    sweep(
        new SweepSettings(
            SMALLEST_CUTOFF, cap, expansion, 0, 0, MORE_PRODUCTS, SMALLEST_CUTOFF, 0));
  }

  @Override
  public void close() {
    sweeper.close();
  }

  private void sweep(SweepSettings settings) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The VMPS run was interrupted");
    }
    convergence.add(sweeper.sweep(settings));
    if (LOG) {
      var r = convergence.last();
      System.out.printf(
          "%3x q=%x #%d c=%.1e E=%.10f e2=%.1e err=%.1e (drift %.1e) m=%d t=%.2f%n",
          hashCode() & 0xfff,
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

  /** One sweep into a stage, the new states have only just entered. */
  private boolean judgeable() {
    return convergence.sweepsInStage() >= 2 && Double.isFinite(error());
  }

  /** At the cap, a lower cutoff still helps the narrower bonds until it is far below the rest. */
  private boolean lastStage() {
    return cutoff <= SMALLEST_CUTOFF
        || (atCap && convergence.last().discardedWeight() > 1000 * cutoff);
  }
}
