package org.spinladder.solver.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.spinladder.model.Progress;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.state.FiniteMps;
import org.spinladder.solver.internal.state.Superposition;

/**
 * Finds the lowest state from several starts, since one alone can settle in a wrong pattern and
 * look converged. Each start gets a few cheap sweeps, and those that stay in the {@link Field} then
 * go on to the tolerance.
 */
public final class Race implements AutoCloseable {
  /** Below this cap a state is too crude to judge its own error, so a larger one does. */
  static final int SMALLEST_RELIABLE_CAP = 32;

  private static final int HEAT_SWEEPS = 5;

  /** In the unit of the MPO, what a start that is still to be tried may gain on the leader. */
  private static final double UNTRIED_GAIN = 1;

  /** A state on its way knows its error less well, so it gets the whole margin that is promised. */
  private static final double UNFINISHED_MARGIN = 3;

  /** The expansions of the sweeps that fit a state to a small cap. The first only truncates. */
  private static final double[] COMPRESSION = {0, 1, 1, 0.1, 0.1, 0, 0};

  private final Mpo mpo;
  private final int cap;
  private final Goal goal;
  private final Team team;
  private final Progress progress;
  private final Field field;
  private final SplittableRandom random;
  private double lowestSuperposition = Double.POSITIVE_INFINITY;
  private Consumer<Outcome> observer = outcome -> {};
  private double done;

  /** The charges that have had no start yet. */
  private final Set<Long> untried = new HashSet<>();

  private boolean searched;
  private boolean resumed;

  /** The tolerance is in the unit of the couplings. */
  public Race(
      Mpo mpo,
      double tolerance,
      int cap,
      Breadth breadth,
      Team team,
      SplittableRandom random,
      Progress progress) {
    this.random = random;
    this.mpo = mpo;
    this.cap = cap;
    this.team = team;
    this.progress = progress;
    goal = Goal.of(mpo, tolerance, Math.max(cap, SMALLEST_RELIABLE_CAP), breadth);
    field = new Field(goal, team.blas());
  }

  /** Has the leading state handed out after each sweep, with an error that may be infinite. */
  public void observe(Consumer<Outcome> listener) {
    observer = listener;
  }

  /** The states from which this race would go on; none until every start has had its turn. */
  public List<Start> survivors() {
    return searched ? field.survivors() : List.of();
  }

  /** Says that the starts will be the {@link #survivors} of an earlier race. */
  public void resume() {
    resumed = true;
  }

  /** The bond dimension of the cheap sweeps. */
  static int searchCap(int sites) {
    return Math.max(24, Math.min(64, 384 / sites));
  }

  /**
   * Runs once.
   *
   * @param starts for each charge in the order of their promise
   * @param symmetries maps under which the winner may have a partner to tunnel to
   */
  public Outcome run(List<Start> starts, List<UnaryOperator<FiniteMps>> symmetries) {
    starts.forEach(start -> untried.add(start.state().charge()));
    Heats.run(starts, this::heat);
    untried.clear();
    searched = true;
    report();
    converge();
    field.runnerUp().ifPresent(other -> superpose(other.state(), other.energy()));
    for (UnaryOperator<FiniteMps> symmetry : symmetries) {
      superpose(symmetry.apply(field.leader().state()), field.leader().energy());
    }
    Candidate best = field.leader();
    double limit = Math.min(field.lowestLimit(), lowestSuperposition);
    double error = best.energy() - limit;
    if (best.bondDimension() > cap) {
      Arrays.stream(COMPRESSION).forEach(expansion -> best.polish(cap, expansion));
      error = Math.abs(best.energy() - limit);
    } else if (best.bondDimension() < SMALLEST_RELIABLE_CAP && error <= goal.target()) {
      // So small a state may well be exact, and then all that it still lacks is due to the noise.
      best.polish(cap, 0);
      best.polish(cap, 0);
    }
    return best.outcome(error + goal.rounding());
  }

  @Override
  public void close() {
    field.close();
  }

  /** Enters a start, and gives the energy of its cheap sweeps. */
  private double heat(Start start) {
    Candidate candidate = new Candidate(mpo, start, goal, team, random.split());
    field.add(candidate);
    int states =
        Math.min(goal.cap(), Math.max(searchCap(mpo.sites()), start.state().bondDimension()));
    do {
      candidate.explore(states);
      if (field.dropEarly(candidate)) {
        untried.remove(candidate.charge());
        return candidate.energy();
      }
      if (Double.isFinite(candidate.error())) {
        untried.remove(candidate.charge());
      }
      observer.accept(standing());
    } while (candidate.sweeps() - start.sweeps() < HEAT_SWEEPS
        && !candidate.schedule().settled()
        && !field.hopeless(candidate));
    field.review(candidate);
    if (start.kind() == Start.Kind.LONG_SHOT) {
      field.dropUnlessAhead(candidate);
    }

    report();
    return candidate.energy();
  }

  private void converge() {
    for (Optional<Candidate> next = field.leastAccurate();
        next.isPresent();
        next = field.leastAccurate()) {
      next.get().advance();
      field.review(next.get());
      report();
    }
  }

  /** Goes on from the leader's superposition with a partner, if that is clearly lower. */
  private void superpose(FiniteMps partner, double energy) {
    Candidate best = field.leader();
    Tunnelling tunnelling =
        Tunnelling.between(best.state(), best.energy(), partner, energy, mpo, team.blas());
    lowestSuperposition = Math.min(lowestSuperposition, best.energy() - tunnelling.gain());
    if (tunnelling.gain() > Math.max(goal.target(), best.error()) + 100 * goal.rounding()) {
      FiniteMps sum = Superposition.of(best.state(), tunnelling.admixture(), partner, team.blas());
      Candidate candidate =
          new Candidate(
              mpo,
              new Start(sum, Start.Kind.PLAIN, best.schedule().cutoff(), best.sweeps()),
              goal,
              team,
              random.split());
      field.add(candidate);
      while (!Double.isFinite(candidate.error())) {
        candidate.advance();
      }
      field.review(candidate);
      converge();
    }
  }

  /** The leader, with an error that covers its rivals and the starts to come. */
  private Outcome standing() {
    Candidate best = field.leader();
    double error =
        untried.isEmpty()
            ? UNFINISHED_MARGIN * (best.energy() - field.lowestKnownLimit()) + goal.rounding()
            : Double.POSITIVE_INFINITY;
    return best.outcome(error + (searched || resumed ? 0 : UNTRIED_GAIN));
  }

  private void report() {
    Candidate best = field.leader();
    observer.accept(standing());
    // The work grows about as the inverse root of the error.
    done =
        Math.max(done, Math.min(1, Math.sqrt(goal.target() / (best.error() + Double.MIN_VALUE))));
    String error =
        BigDecimal.valueOf(mpo.unit() * best.error()).round(new MathContext(2)).toString();
    progress.report(
        done,
        "sweep "
            + best.sweeps()
            + ", bond dimension "
            + best.bondDimension()
            + ", error "
            + error.toLowerCase(Locale.ROOT));
  }
}
