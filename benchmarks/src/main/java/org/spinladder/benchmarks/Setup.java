package org.spinladder.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What all trials of a run share.
 *
 * @param ladder the words that start the {@code ladder} command
 * @param home the checkout or the installation
 * @param threads for every code in a race
 * @param seed of the first repetition; each further one takes the next
 * @param repetitions of each measurement
 * @param timeLimit of one process of a peer
 */
public record Setup(
    List<String> ladder, Path home, int threads, long seed, int repetitions, Duration timeLimit) {
  long seedOf(int repetition) {
    return seed + repetition - 1;
  }

  Stream<Integer> eachRepetition() {
    return IntStream.rangeClosed(1, repetitions).boxed();
  }

  /** 1, 2, 4 and so on, up to the threads of the races, and in any case up to 2. */
  List<Integer> threadCounts() {
    Stream<Integer> powers = Stream.iterate(1, count -> count <= Math.max(2, threads), n -> 2 * n);
    return Stream.concat(powers, Stream.of(threads)).distinct().toList();
  }

  /** The flags that every computing command takes. */
  List<String> flags(int threadCount, int repetition) {
    return List.of("--threads=" + threadCount, "--seed=" + seedOf(repetition));
  }
}
