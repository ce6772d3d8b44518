package org.spinladder.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Neighbours;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.gap.TaskEngine;
import org.spinladder.phasediagram.scan.Accuracy;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.phasediagram.scan.ScanModel;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/** Solves the sectors of gaps and scans side by side, each with the engine that suits it. */
final class TaskSolver implements TaskEngine {
  /** Beyond this many states, an exact sector runs alone, with all threads and all the memory. */
  private static final double LARGE_SECTOR = 1e7;

  /** ED gains digits almost for free, and they serve a later run with a tighter tolerance. */
  private static final double EXACT_TOLERANCE = 1e-10;

  /** Far below what the size of the rings leaves uncertain. */
  private static final double RING_TOLERANCE = 1e-7;

  private final @Nullable Integer effectiveOrder;
  private final MethodOptions engines;
  private final ExactDiagonalization exact;
  private final Function<Task, Vmps> vmps;
  private final long seed;
  private final int threads;
  private final Neighbours<VmpsState> neighbours = new Neighbours<>();
  private final ReadWriteLock machine = new ReentrantReadWriteLock(true);

  TaskSolver(
      @Nullable Integer effectiveOrder,
      MethodOptions engines,
      ExactDiagonalization exact,
      Function<Task, Vmps> vmps,
      long seed,
      int threads) {
    this.effectiveOrder = effectiveOrder;
    this.engines = engines;
    this.exact = exact;
    this.vmps = vmps;
    this.seed = seed;
    this.threads = threads;
  }

  /** The engines that a scan file asks for. Refuses a model that they cannot solve. */
  static TaskSolver of(ScanFile file, RunOptions run) {
    ScanModel model = file.model();
    Integer order = model.effective() == 0 ? null : Integer.valueOf(model.effective());
    for (Angle alpha : file.alphas()) {
      Couplings couplings = model.at(alpha, file.betas().get(0));
      Subject.of(new Ladder(file.rungs().get(0), couplings, model.periodic()), order);
    }
    Accuracy accuracy = file.accuracy();
    return new TaskSolver(
        order,
        new MethodOptions(),
        ExactDiagonalization.withTolerance(Math.min(EXACT_TOLERANCE, accuracy.tolerance())),
        task -> vmpsFor(task, accuracy),
        run.seed,
        run.threads());
  }

  /** The engine of level spectroscopy. */
  RingEngine rings() {
    return new RingEngine(
        ExactDiagonalization.withTolerance(RING_TOLERANCE).seed(seed).threads(threads),
        effectiveOrder);
  }

  /** The number of states of a task that goes to ED; none if it goes to VMPS. */
  OptionalDouble exactDimension(Task task) {
    Subject subject = Subject.of(task.ladder(), effectiveOrder);
    Sector sector = Sector.sz(task.sz());
    return engines.forLowest(subject, sector, exact) == Method.ED
        ? OptionalDouble.of(subject.dimension(sector))
        : OptionalDouble.empty();
  }

  @Override
  public Energy solve(Task task, Progress progress) {
    return solve(task, progress, UnaryOperator.identity());
  }

  @Override
  public Energy solve(Task task, Progress progress, Path checkpoint, Consumer<String> warnings) {
    return solve(task, progress, engine -> engine.checkpoint(checkpoint, warnings));
  }

  private Energy solve(Task task, Progress progress, UnaryOperator<Vmps> setUp) {
    Subject subject = Subject.of(task.ladder(), effectiveOrder);
    Sector sector = Sector.sz(task.sz());
    boolean byEd = engines.forLowest(subject, sector, exact) == Method.ED;
    boolean alone = byEd && subject.dimension(sector) > LARGE_SECTOR;
    long own = seed + task.start();
    Lock turn = alone ? machine.writeLock() : machine.readLock();
    turn.lock();
    try {
      if (byEd) {
        ExactDiagonalization engine =
            exact.seed(own).threads(alone ? threads : 1).progress(progress);
        return subject.eigenstates(engine, sector, 1).get(0);
      }
      Vmps engine = setUp.apply(vmps.apply(task).seed(own).threads(1).progress(progress));
      VmpsState state =
          subject.solve(neighbours.startFor(task).map(engine::startingFrom).orElse(engine), sector);
      neighbours.keep(task, state);
      return state;
    } finally {
      turn.unlock();
    }
  }

  private static Vmps vmpsFor(Task task, Accuracy accuracy) {
    Vmps engine = Vmps.withTolerance(accuracy.toleranceOf(task));
    if (accuracy.bondDimension() != Accuracy.UNCAPPED) {
      engine = engine.maxBondDimension(accuracy.bondDimension());
    }
    return task.mayBeHasty() ? engine.narrowSearch() : engine;
  }
}
