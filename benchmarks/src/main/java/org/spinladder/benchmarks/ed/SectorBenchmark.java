package org.spinladder.benchmarks.ed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;

/**
 * Finds the lowest level of one sector of the ladder (1, 1, 0.6) once, in a JVM that has not warmed
 * up, and prints a line of JSON with its cost. For example {@code ends=ring rungs=12 sz=0 k=0
 * parity=even threads=1}; {@code reflection} and {@code flip} narrow it to one block.
 */
public final class SectorBenchmark {
  private static final double TOLERANCE = 1e-8;
  private static final List<String> KEYS =
      List.of("ends", "rungs", "sz", "k", "parity", "reflection", "flip", "threads");

  private final Map<String, String> options = new HashMap<>();

  private SectorBenchmark(String[] arguments) {
    for (String argument : arguments) {
      String[] pair = argument.split("=", 2);
      if (pair.length < 2 || !KEYS.contains(pair[0])) {
        throw new IllegalArgumentException(
            "'" + argument + "' is not key=value with a key of " + KEYS + ".");
      }
      options.put(pair[0], pair[1]);
    }
  }

  /** Runs the sector that the arguments name. */
  public static void main(String[] arguments) throws IOException {
    try {
      System.out.println(new SectorBenchmark(arguments).run());
    } catch (IllegalArgumentException refused) {
      System.err.println(refused.getMessage());
      System.exit(2);
    }
  }

  private String run() throws IOException {
    Duration cpuBefore = cpuTime();
    long start = System.nanoTime();
    Ladder ladder = new Ladder(number("rungs", 12), Couplings.of(1, 1, 0.6), isRing());
    OptionalInt k = options.containsKey("k") ? OptionalInt.of(number("k", 0)) : OptionalInt.empty();
    QuantumNumbers wanted = new QuantumNumbers(k, sign("parity"), sign("reflection"), sign("flip"));
    Level level =
        ExactDiagonalization.withTolerance(TOLERANCE)
            .threads(number("threads", 1))
            .levels(ladder, number("sz", 0), wanted, 1)
            .get(0);
    double seconds = (System.nanoTime() - start) / 1e9;
    double cpuSeconds = cpuTime().minus(cpuBefore).toNanos() / 1e9;
    return String.format(
        Locale.ROOT,
        "{\"energy\": %.12f, \"error\": %.1e, \"converged\": %b, \"labels\": \"%s\", \"seconds\": %.3f, \"cpuSeconds\": %.2f, \"peakMegabytes\": %s}",
        level.energy(),
        level.error(),
        level.converged(),
        level.quantumNumbers(),
        seconds,
        cpuSeconds,
        peakMegabytes());
  }

  private boolean isRing() {
    return switch (options.getOrDefault("ends", "open")) {
      case "open" -> false;
      case "ring" -> true;
      default -> throw new IllegalArgumentException("The ends are open or ring.");
    };
  }

  private int number(String key, int absent) {
    return options.containsKey(key) ? Integer.parseInt(options.get(key)) : absent;
  }

  private Optional<Parity> sign(String key) {
    return options.containsKey(key)
        ? Optional.of(Parity.valueOf(options.get(key).toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }

  /** Of the whole process, so the compiler's and the collector's threads count too. */
  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  /** The largest resident set of the process; {@code null} where the system does not say. */
  private static String peakMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
      if (line.startsWith("VmHWM:")) {
        return Long.toString(Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000);
      }
    }
    return "null";
  }
}
