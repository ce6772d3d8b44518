package org.spinladder.validation.checks.regression;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsGroundState;
import org.spinladder.validation.checks.Problem;

/**
 * A job of the regression guard. Another processor rounds differently, which sends a VMPS run down
 * another path just as another seed would. So a cost is the mean over several fixed seeds.
 *
 * @param name its row in the baseline
 * @param problem what is solved
 * @param tolerance what is asked for, and so the most by which the energy may rise
 * @param exact whether ED solves it, rather than VMPS
 */
record Case(String name, Problem problem, double tolerance, boolean exact) {
  private static final int SEEDS = 4;

  /** One for each kind of start and of convergence that the solver knows. */
  static final List<Case> ALL =
      List.of(
          vmps("strong rungs", Ladder.open(48, Couplings.of(1, 0.1, 0.06)), 24, 1e-7),
          vmps("frustrated", Ladder.open(18, Couplings.of(1, 1, 0.6)), 6, 1e-4),
          vmps("plain ladder", Ladder.open(32, Couplings.of(1, 1, 0)), 0, 1e-7),
          vmps("weak rungs", Ladder.open(12, Couplings.of(0.1, 1, 0.2)), 3, 1e-4),
          vmps("easy axis", Ladder.open(16, Couplings.of(1, 1, 0.2).withDelta(2)), 2, 1e-5),
          vmps("frozen rungs", Ladder.open(16, Couplings.of(1.2, 1, 0).withJcross(1)), 4, 1e-6),
          vmps("ring", Ladder.ring(9, Couplings.of(1, 0.3, 0.1)), 3, 1e-5),
          vmps("short", Ladder.open(6, Couplings.of(1, 1, 0.6)), 2, 1e-10),
          exact("ED open", Ladder.open(9, Couplings.of(1, 1, 0.6)), 0),
          exact("ED ring", Ladder.ring(10, Couplings.of(1, 1, 0.6)), 2));

  /** On one thread, whatever the seed and the threads of the run. */
  Cost cost() {
    List<Cost> runs =
        LongStream.rangeClosed(1, SEEDS)
            .mapToObj(seed -> exact ? byEd(seed) : byVmps(seed))
            .toList();
    return new Cost(
        runs.stream().mapToDouble(Cost::energy).sum() / SEEDS,
        runs.stream()
            .flatMap(run -> run.counts().entrySet().stream())
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum))
            .entrySet()
            .stream()
            .collect(toMap(Map.Entry::getKey, total -> total.getValue() / SEEDS)));
  }

  @Override
  public String toString() {
    return name;
  }

  private Cost byVmps(long seed) {
    Vmps engine = Vmps.withTolerance(tolerance).seed(seed);
    VmpsGroundState state = problem.stateFrom(engine::solve);
    return new Cost(
        state.energy(),
        Stream.of(Count.values())
            .collect(
                toMap(count -> count, count -> count.of.applyAsLong(state.diagnostics().work()))));
  }

  /** Runs this short report each Lanczos step, which is one product. */
  private Cost byEd(long seed) {
    AtomicLong steps = new AtomicLong();
    ExactDiagonalization engine =
        ExactDiagonalization.withTolerance(tolerance)
            .seed(seed)
            .threads(1)
            .progress((done, status) -> steps.addAndGet(status.contains("step") ? 1 : 0));
    double energy = problem.solvedBy(engine).energy();
    return new Cost(energy, Map.of(Count.PRODUCTS, steps.get()));
  }

  private static Case vmps(String name, Ladder ladder, int sz, double tolerance) {
    return new Case(name, new Problem(ladder, Sector.sz(sz)), tolerance, false);
  }

  private static Case exact(String name, Ladder ladder, int sz) {
    return new Case(name, new Problem(ladder, Sector.sz(sz)), 1e-10, true);
  }
}
