package org.spinladder.solver.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Progress;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.measure.Overlap;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.sweep.Tune;

/**
 * Finds the lowest state from several starts. All get a few cheap sweeps. After that the one that
 * is furthest behind in accuracy always moves next, and a candidate leaves when it cannot catch up
 * with the lowest energy or has become the same state as a better one.
 */
public final class Race implements AutoCloseable {
  /** Below this cap a state is too crude to judge its own error, so a larger one does. */
  static final int SMALLEST_RELIABLE_CAP = 32;

  private static final int HEAT = (int) Tune.of("heat", 4);
  private static final double MARGIN = Tune.of("margin", 3);
  private static final double SAME_STATE = Tune.of("same", 0.7);
  private static final int FINALISTS = (int) Tune.of("finalists", 2);
  private static final int DIM = (int) Tune.of("dim", 24);

  private final Mpo mpo;
  private final Team team;
  private final Progress progress;
  private final int cap;
  private final Goal goal;
  private final List<Candidate> field = new ArrayList<>();

  /** The tolerance is in the unit of the couplings. */
  public Race(Mpo mpo, double tolerance, int cap, Team team, Progress progress) {
    double rounding = 16 * Math.ulp(1.0) * mpo.norm();
    goal = new Goal(tolerance / mpo.unit(), Math.max(cap, SMALLEST_RELIABLE_CAP), rounding);
    this.cap = cap;
    this.mpo = mpo;
    this.team = team;
    this.progress = progress;
  }

  static int searchCap(int sites) {
    return Math.max(DIM, Math.min(64, 384 / sites));
  }

  /** Runs once. */
  public Outcome run(List<Start> starts, SplittableRandom random) {
    int searchCap = searchCap(mpo.sites());
    for (Start start : starts) {
      Candidate candidate = new Candidate(mpo, start, team, random.split());
      field.add(candidate);
      for (int sweep = 0; sweep < HEAT; sweep++) {
        candidate.sweep(Math.min(goal.cap(), Math.max(searchCap, start.state().bondDimension())));
      }
      prune(goal);
    }
    for (Candidate next = next(goal); next != null; next = next(goal)) {
      next.advance(goal);
      prune(goal);
      report();
    }
    Candidate best = field.get(0);
    double lowest = field.stream().mapToDouble(c -> c.energy() - c.error()).min().orElseThrow();
    double error = best.energy() - lowest;
    if (best.convergence().last().bondDimension() > cap) {
      compress(best, cap);
      error = Math.max(error, best.energy() - lowest);
    }
    return new Outcome(
        best.state(),
        best.convergence().last(),
        error + goal.rounding(),
        best.convergence().sweeps(),
        best.cutoff());
  }

  @Override
  public void close() {
    field.forEach(Candidate::close);
  }

  private void report() {
    Candidate best = field.get(0);
    double done = Math.log(best.error()) / Math.log(goal.target());
    progress.report(
        done > 0 ? Math.min(1, done * done * done) : 0,
        String.format(
            Locale.ROOT,
            "sweep %d, bond dimension %d, error %.1e",
            best.convergence().sweeps(),
            best.convergence().last().bondDimension(),
            mpo.unit() * best.error()));
  }

  private @Nullable Candidate next(Goal goal) {
    return field.stream()
        .filter(candidate -> !candidate.finished(goal))
        .max(Comparator.comparingDouble(Candidate::cutoff))
        .orElse(null);
  }

  /** Leaves the field sorted by energy. */
  private void prune(Goal goal) {
    field.sort(Comparator.comparingDouble(Candidate::energy));
    for (int i = field.size() - 1; i > 0; i--) {
      if (beaten(field.get(i), field.subList(0, i), goal)) {
        field.remove(i).close();
      }
    }
  }

  private boolean beaten(Candidate candidate, List<Candidate> lower, Goal goal) {
    if (candidate.energy() - MARGIN * candidate.error() > lower.get(0).energy() + goal.rounding()) {
      return true;
    }
    if (!candidate.settled()) {
      return false;
    }
    int rivals = 0;
    for (Candidate rival : lower) {
      if (rival.charge() == candidate.charge()) {
        rivals++;
        if (Math.abs(Overlap.of(rival.state(), candidate.state(), team.blas())) > SAME_STATE) {
          return true;
        }
      }
    }
    return rivals >= FINALISTS && candidate.cutoff() < Tune.of("semi", 1e-6);
  }

  private static void compress(Candidate candidate, int cap) {
    for (double expansion : new double[] {0, 1, 1, 0.1, 0.1, 0, 0}) {
      candidate.polish(cap, expansion);
    }
  }
}
