package org.spinladder.benchmarks.vmps;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spinladder.benchmarks.internal.Line;
import org.spinladder.benchmarks.internal.Stopwatch;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Meter;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.sweep.Sweeper;
import org.spinladder.solver.internal.tensor.Mps;

/**
 * Times sweeps of a {@link GrownState}, and a dense product beside them. Its arguments are the
 * rungs, the bond dimension, the seed, the sweeps to time, and the numbers of threads to time them
 * on.
 */
public final class TimedSweeps {
  private static final double WARM_UP_SECONDS = 2;
  private static final int DENSE_SIZE = 1000;
  private static final int DENSE_REPETITIONS = 8;

  private TimedSweeps() {}

  public static void main(String[] arguments) {
    GrownState job = new GrownState(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
    SplittableRandom random = new SplittableRandom(Long.parseLong(arguments[2]));
    int sweeps = Integer.parseInt(arguments[3]);
    Stopwatch warmUp = new Stopwatch();
    Mps state = null;
    for (String count : Arrays.copyOfRange(arguments, 4, arguments.length)) {
      int threads = Integer.parseInt(count);
      try (Team team = new Team(Library.preferred(), threads);
          Sweeper sweeper =
              state == null
                  ? job.grow(team, random)
                  : new Sweeper(job.hamiltonian(), state, team, random)) {
        while (warmUp.seconds() < WARM_UP_SECONDS) {
          sweeper.sweep(job.settings());
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
          timed(job, sweeper, team).with("threads", threads).print();
        }
        state = sweeper.state();
      }
    }
    new Line().with("denseRate", denseRate(random)).print();
  }

  private static Line timed(GrownState job, Sweeper sweeper, Team team) {
    long before = team.total(Meter::operations);
    Stopwatch clock = new Stopwatch();
    double energy = sweeper.sweep(job.settings()).energy();
    return clock
        .lap()
        .with("rungs", job.rungs())
        .with("bondDimension", job.states())
        .with("energy", energy * job.hamiltonian().unit())
        .with("operations", (double) (team.total(Meter::operations) - before))
        .with("solverBytes", (double) team.total(Meter::peakBytes))
        .withResidentBytes();
  }

  /** Operations per second of one thread in the fastest of several large square products. */
  private static double denseRate(SplittableRandom random) {
    try (Team team = new Team(Library.preferred(), 1)) {
      Matrix factor = team.blas().scratch().matrix(DENSE_SIZE, DENSE_SIZE);
      Matrix product = team.blas().scratch().matrix(DENSE_SIZE, DENSE_SIZE);
      Loops.randomize(factor, random);
      double fastest = Double.POSITIVE_INFINITY;
      for (int repetition = 0; repetition < DENSE_REPETITIONS; repetition++) {
        Stopwatch clock = new Stopwatch();
        team.blas().multiply(1, factor, factor, product, false);
        fastest = Math.min(fastest, clock.seconds());
      }
      return 2 * Math.pow(DENSE_SIZE, 3) / fastest;
    }
  }
}
