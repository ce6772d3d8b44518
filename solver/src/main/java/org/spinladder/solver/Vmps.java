package org.spinladder.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.ChainEngine;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.linalg.Meter;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.search.Breadth;
import org.spinladder.solver.internal.search.ChainProblem;
import org.spinladder.solver.internal.search.Checkpoint;
import org.spinladder.solver.internal.search.LadderProblem;
import org.spinladder.solver.internal.search.MemoryBudget;
import org.spinladder.solver.internal.search.Outcome;
import org.spinladder.solver.internal.search.Problem;
import org.spinladder.solver.internal.search.Race;
import org.spinladder.solver.internal.search.Start;

/**
 * The variational matrix-product-state engine. It chooses bond dimensions and sweeps by itself, and
 * tries several starts, until its error estimate is below the tolerance or it can get no closer.
 *
 * <pre>{@code
 * Ladder ladder = Ladder.open(48, Couplings.of(1.0, 0.1, 0.06));
 * GroundState state = Vmps.withTolerance(1e-8).solve(ladder, Sector.sz(24).even());
 * }</pre>
 *
 * <p>It is immutable and may be shared by threads. On one machine, one seed gives one result for
 * any number of threads. Interrupting the calling thread ends a run after the current sweep, with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Vmps implements EnergyEngine, ChainEngine {
  /** The largest bond dimension. */
  public static final int MAX_BOND_DIMENSION = 10_000;

  private final double tolerance;
  private final OptionalInt cap;
  private final long seed;
  private final int threads;
  private final Progress progress;
  private final Breadth breadth;
  private final Past past;

  /** Where earlier work is found. */
  private record Past(
      @Nullable VmpsState start, @Nullable Path checkpoint, Consumer<String> warnings) {}

  private Vmps(
      double tolerance,
      OptionalInt cap,
      long seed,
      int threads,
      Progress progress,
      Breadth breadth,
      Past past) {
    this.tolerance = tolerance;
    this.cap = cap;
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
    this.breadth = breadth;
    this.past = past;
  }

  /** An engine that aims at an absolute error in the total energy, on one thread, with seed 1. */
  public static Vmps withTolerance(double tolerance) {
    return new Vmps(
        Limits.tolerance(tolerance),
        OptionalInt.empty(),
        1,
        1,
        Progress.SILENT,
        Breadth.WIDE,
        new Past(null, null, warning -> {}));
  }

  /**
   * The dense library in use: {@code OpenBLAS}, or {@code EJML} where that does not load or {@code
   * -Dspinladder.blas=ejml} is given.
   */
  public static String backend() {
    return Library.preferred().toString();
  }

  /** Caps the states on a bond. Without a cap, the JVM's largest heap sets one. */
  public Vmps maxBondDimension(int states) {
    return new Vmps(
        tolerance,
        OptionalInt.of(Limits.bondDimension(states)),
        seed,
        threads,
        progress,
        breadth,
        past);
  }

  /** Sets the seed of the random starts and sketches. */
  public Vmps seed(long value) {
    return new Vmps(tolerance, cap, value, threads, progress, breadth, past);
  }

  /** Shares the charge sectors of large bonds between threads. OpenBLAS adds none of its own. */
  public Vmps threads(int count) {
    return new Vmps(tolerance, cap, seed, Limits.threads(count), progress, breadth, past);
  }

  /** Reports after each sweep. */
  public Vmps progress(Progress listener) {
    return new Vmps(tolerance, cap, seed, threads, listener, breadth, past);
  }

  /**
   * Races few starts, and drops those that trail early. That is several times cheaper, and more
   * often ends in a wrong pattern: use it where a neighbouring state is given as a start, or where
   * the convexity of E(M) checks the results. A start of the same job goes on alone.
   */
  public Vmps narrowSearch() {
    return new Vmps(tolerance, cap, seed, threads, progress, Breadth.NARROW, past);
  }

  /**
   * Adds an earlier state to the starts: one of the same job to go on at a tighter tolerance, or
   * one of nearby couplings. It must have the job's length and lie in its sector.
   */
  public Vmps startingFrom(VmpsState state) {
    return new Vmps(
        tolerance,
        cap,
        seed,
        threads,
        progress,
        breadth,
        new Past(state, past.checkpoint, past.warnings));
  }

  /**
   * Keeps the best state of one job in a file, every minute and at the end, and goes on from that
   * file if it exists. A file of another job is refused, and left untouched.
   *
   * @param warnings hears one sentence if the file is damaged, and so set aside, or cannot be
   *     written
   */
  public Vmps checkpoint(Path file, Consumer<String> warnings) {
    return new Vmps(
        tolerance, cap, seed, threads, progress, breadth, new Past(past.start, file, warnings));
  }

  @Override
  public VmpsGroundState solve(Ladder ladder, Sector sector) {
    return solve(ladder, sector, energy -> {});
  }

  /** Also tells the lowest energy so far, after each sweep. */
  VmpsGroundState solve(Ladder ladder, Sector sector, DoubleConsumer energies) {
    List<Parity> parities = sector.paritiesOn(ladder);
    if (sector.momentum().isPresent()) {
      throw new RefusedException("VMPS does not resolve momentum; exact diagonalization does.");
    }
    LadderProblem problem = new LadderProblem(ladder, sector.sz(), parities);
    return new VmpsGroundState(problem, minimize(problem, energies));
  }

  @Override
  public VmpsState solve(SpinChain chain, int upSpins) {
    chain.requireUpSpins(upSpins);
    return new VmpsState(minimize(new ChainProblem(chain, upSpins), energy -> {}));
  }

  private Solution minimize(Problem problem, DoubleConsumer energies) {
    Mpo mpo = Library.loadDuring(problem::hamiltonian);
    MemoryBudget budget = new MemoryBudget(problem, mpo, Runtime.getRuntime().maxMemory());
    int states =
        cap.isPresent() ? budget.require(cap.getAsInt()) : budget.largestCap(MAX_BOND_DIMENSION);
    List<Start> starts = new ArrayList<>();
    if (past.start != null) {
      starts.add(past.start.startFor(problem, breadth));
    }
    Optional<Checkpoint> checkpoint =
        Optional.ofNullable(past.checkpoint)
            .map(file -> new Checkpoint(file, problem, past.warnings));
    checkpoint.flatMap(Checkpoint::restore).ifPresent(starts::add);
    SplittableRandom random = new SplittableRandom(seed);
    try (Team team = new Team(Library.preferred(), threads);
        Race race = new Race(mpo, tolerance, states, breadth, team, random, progress)) {
      starts.addAll(freshStarts(problem, random, team));
      race.observe(
          leader -> {
            energies.accept(mpo.unit() * leader.last().energy());
            checkpoint.ifPresent(file -> file.offer(leader));
          });
      Outcome outcome = race.run(starts, problem.symmetries(team.blas()));
      checkpoint.ifPresent(file -> file.save(outcome));
      return new Solution(problem, mpo, tolerance, outcome, workOf(team));
    }
  }

  /** In a narrow search, a given state takes the place of the random one with its charge. */
  private List<Start> freshStarts(Problem problem, SplittableRandom random, Team team) {
    if (breadth == Breadth.WIDE || past.start == null) {
      return problem.starts(breadth, random, team);
    }
    long given = past.start.mps().charge();
    return past.start.solves(problem)
        ? List.of()
        : problem.starts(breadth, random, team).stream()
            .filter(start -> start.kind() != Start.Kind.RANDOM || start.state().charge() != given)
            .toList();
  }

  private static Work workOf(Team team) {
    return new Work(
        team.total(Meter::operations),
        team.total(Meter::products),
        (int) team.total(Meter::sweeps),
        team.total(Meter::peakBytes));
  }
}
