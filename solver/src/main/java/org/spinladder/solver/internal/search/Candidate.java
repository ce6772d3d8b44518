package org.spinladder.solver.internal.search;

import java.util.SplittableRandom;
import org.spinladder.solver.internal.algorithm.Dmrg;
import org.spinladder.solver.internal.algorithm.Effort;
import org.spinladder.solver.internal.algorithm.SweepSettings;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.state.FiniteMps;

/** One start on its way down. */
final class Candidate implements AutoCloseable {
  private static final double KICK = 0.3;
  private static final int KICKED_SWEEPS = 2;

  private final Dmrg sweeper;
  private final Goal goal;
  private final long charge;
  private final boolean kicked;
  private final int earlierSweeps;
  private final Convergence convergence = new Convergence();
  private final Schedule schedule;

  Candidate(Mpo mpo, Start start, Goal goal, Team team, SplittableRandom random) {
    sweeper = new Dmrg(mpo, start.state(), team, random);
    this.goal = goal;
    charge = start.state().charge();
    kicked = start.kind() == Start.Kind.RANDOM;
    earlierSweeps = start.sweeps();
    schedule = new Schedule(goal, convergence, start.cutoff());
  }

  double energy() {
    return convergence.last().energy();
  }

  double error() {
    return convergence.error();
  }

  /** Where a few more sweeps like the last would lead. A state that leaves a trap falls fast. */
  double prospect() {
    return energy() - Math.min(error(), 3 * Math.max(0, convergence.gain(0)));
  }

  double lastGain() {
    return convergence.gain(0);
  }

  /** Whether it began afresh, and has just shown its first gain. */
  boolean hasTwoSweeps() {
    return earlierSweeps == 0 && convergence.sweeps() == 2;
  }

  int bondDimension() {
    return convergence.last().bondDimension();
  }

  int sweeps() {
    return earlierSweeps + convergence.sweeps();
  }

  long charge() {
    return charge;
  }

  Schedule schedule() {
    return schedule;
  }

  FiniteMps state() {
    return sweeper.state();
  }

  Outcome outcome(double error) {
    return new Outcome(state(), convergence.last(), error, sweeps(), schedule.cutoff());
  }

  /** Sweeps once towards the goal. */
  void advance() {
    schedule.tighten();
    explore(goal.cap());
  }

  /** Sweeps once at the present cutoff. */
  void explore(int cap) {
    sweep(schedule.next(cap, kicked && sweeps() < KICKED_SWEEPS ? KICK : 0));
  }

  /** Sweeps once with no cutoff and no noise: the way to the best state under a small cap. */
  void polish(int cap, double expansion) {
    sweep(new SweepSettings(Schedule.SMALLEST_CUTOFF, cap, expansion, 0, 0, Effort.FIRM));
  }

  @Override
  public void close() {
    sweeper.close();
  }

  private void sweep(SweepSettings settings) {

    convergence.add(sweeper.sweep(settings));
  }
}
