package org.spinladder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.benchmarks.vmps.TimedSweeps;

/**
 * The cost of our solver against the length, the bond dimension and the threads.
 *
 * @param setup the settings of the run
 */
record Scaling(Setup setup) {
  private static final String SCAN =
      """
      alpha = { from = "0.05pi", to = "0.15pi", steps = 3 }
      beta = "0.1pi"
      rungs = [24, 36, 48]
      fractions = ["1/2"]
      tolerance = 1e-5
      """;

  Stream<Trial> inSize() {
    List<Integer> one = List.of(1);
    int count = setup.repetitions();
    return Stream.concat(
        Stream.of(48, 96, 192, 480).map(rungs -> sweeps("rungs", rungs, 100, count, one)),
        Stream.of(50, 100, 200, 400).map(states -> sweeps("states", 48, states, count, one)));
  }

  /** Workload D. Its state takes minutes to grow, and one sweep is long enough to be steady. */
  Stream<Trial> atPaperSize() {
    return Stream.of(sweeps("large", 144, 1000, 1, setup.threadCounts()));
  }

  Stream<Trial> ofScan() {
    return setup
        .eachRepetition()
        .flatMap(
            turn ->
                setup.threadCounts().stream()
                    .map(
                        threads ->
                            Trial.ours("scan", "threads = " + threads, turn, () -> scan(threads))));
  }

  private Trial sweeps(String group, int rungs, int states, int count, List<Integer> threads) {
    Child child = Child.java(TimedSweeps.class).with(rungs, states, setup.seed(), count, threads);
    return Trial.ours(group, "N = " + rungs + ", m = " + states, 1, () -> child.run().asReading());
  }

  private Reading scan(int threads) {
    try (Scratch scratch = new Scratch()) {
      Path file = Files.writeString(scratch.file("scan.toml"), SCAN);
      return Child.of(setup.ladder(), "scan", file, "--out", scratch.file("scan"))
          .with(setup.flags(threads, 1))
          .run()
          .asProcess()
          .with(Map.of("threads", (double) threads));
    } catch (IOException e) {
      return Reading.without(Reading.Status.FAILED, "the scan file could not be written");
    }
  }
}
