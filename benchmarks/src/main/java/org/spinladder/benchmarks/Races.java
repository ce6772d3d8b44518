package org.spinladder.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.spinladder.benchmarks.Reading.Status;
import org.spinladder.benchmarks.ed.SectorBenchmark;
import org.spinladder.benchmarks.internal.Workload;
import org.spinladder.benchmarks.vmps.SolveBenchmark;

/**
 * The times to a given energy. The codes take turns, so that a change of load meets them all.
 *
 * @param setup the settings of the run
 * @param rivals empty if we run alone
 */
record Races(Setup setup, Optional<Rivals> rivals) {
  private static final int ED_RUNGS = 12;

  /** Twice the residual that both codes are asked for. */
  private static final double ED_MARGIN = 2e-8;

  // QuSpin 1.0.1 gives these for the ladder (1, 1, 0.6) at M = 0.
  private static final double RING_ENERGY = -13.051758160236;
  private static final double OPEN_ENERGY = -12.812177542376;

  /** The arguments of {@code ladder} that solve a workload. */
  static List<String> command(Workload workload) {
    return List.of(
        "energy",
        "--rungs=" + workload.rungs,
        "--j1=" + workload.j1,
        "--j2=" + workload.j2,
        "--sz=" + workload.sz,
        "--tolerance=" + workload.tolerance());
  }

  Stream<Trial> vmps(Workload workload) {
    Map<String, Object> problem =
        Map.of("rungs", workload.rungs, "j1", workload.j1, "j2", workload.j2, "sz", workload.sz);
    String name = workload.name();
    List<Peer> peers = List.of(Peer.BLOCK2, Peer.TENPY);
    return trials(
        new Contest("vmps", name, name, problem, workload.goal, workload.reference, peers),
        repetition ->
            warmAndWhole(
                Child.java(SolveBenchmark.class)
                    .with(workload, setup.threads(), setup.seedOf(repetition)),
                Child.of(
                    setup.ladder(), command(workload), setup.flags(setup.threads(), repetition))));
  }

  Stream<Trial> exact() {
    return Stream.of(exact(true, true), exact(true, false), exact(false, true), exact(false, false))
        .flatMap(trials -> trials);
  }

  /** With {@code oneBlock} the codes are told the symmetry block of the ground state. */
  private Stream<Trial> exact(boolean ring, boolean oneBlock) {
    Map<String, Object> problem =
        new HashMap<>(Map.of("rungs", ED_RUNGS, "j2", 0.6, "periodic", ring));
    if (ring || oneBlock) {
      problem.put("parity", "even");
    }
    Child solve =
        Child.java(SectorBenchmark.class)
            .with("rungs=" + ED_RUNGS, "threads=" + setup.threads())
            .with(ring ? List.of("ends=ring", "k=0", "parity=even") : List.of())
            .with(oneBlock ? List.of("parity=even", "reflection=even", "flip=even") : List.of());
    String blocks = oneBlock ? "one block" : ring ? "all 4 blocks" : "all 8 blocks";
    double energy = ring ? RING_ENERGY : OPEN_ENERGY;
    return trials(
        new Contest(
            "ed",
            (ring ? "ring, " : "open, ") + blocks,
            oneBlock ? "block" : "sector",
            problem,
            energy + ED_MARGIN,
            energy,
            List.of(Peer.QUSPIN)),
        repetition -> {
          Child seeded = solve.with("seed=" + setup.seedOf(repetition));
          return warmAndWhole(seeded.with(ring ? "warm=5" : "warm=1"), seeded);
        });
  }

  Stream<Trial> trials(Contest contest, IntFunction<Reading> ours) {
    return setup
        .eachRepetition()
        .flatMap(
            turn ->
                Stream.concat(
                    Stream.of(
                        Trial.ours(
                            contest.group(),
                            contest.subject(),
                            turn,
                            () -> contest.judged(ours.apply(turn)))),
                    rivals.stream()
                        .flatMap(
                            others ->
                                contest.peers().stream()
                                    .map(peer -> others.trial(contest, peer, turn)))));
  }

  private static Reading warmAndWhole(Child warm, Child whole) {
    Reading process = whole.run().asProcess();
    return process.status() == Status.DONE
        ? warm.run().asReading().with(process.values())
        : process;
  }
}
