package org.spinladder.benchmarks.ed;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.spinladder.benchmarks.internal.Stopwatch;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;

/**
 * Finds the lowest level of one sector of the ladder (1, 1, 0.6), after {@code warm} untimed
 * solves, and prints a line of JSON with its cost. For example {@code ends=ring rungs=12 sz=0 k=0
 * parity=even threads=1}; {@code reflection} and {@code flip} narrow it to one block.
 */
public final class SectorBenchmark {
  private static final double TOLERANCE = 1e-8;
  private static final List<String> KEYS =
      List.of(
          "ends", "rungs", "sz", "k", "parity", "reflection", "flip", "threads", "seed", "warm");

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
  public static void main(String[] arguments) {
    try {
      new SectorBenchmark(arguments).run();
    } catch (IllegalArgumentException refused) {
      System.err.println(refused.getMessage());
      System.exit(2);
    }
  }

  private void run() {
    for (int solve = 0; solve < number("warm", 0); solve++) {
      lowest();
    }
    Stopwatch clock = new Stopwatch();
    Level level = lowest();
    clock
        .lap()
        .with("energy", level.energy())
        .with("error", level.error())
        .withResidentBytes()
        .print();
    System.err.println(level.quantumNumbers() + (level.converged() ? "" : ", not converged"));
    System.exit(level.converged() ? 0 : 1);
  }

  private Level lowest() {
    Ladder ladder = new Ladder(number("rungs", 12), Couplings.of(1, 1, 0.6), isRing());
    OptionalInt k = options.containsKey("k") ? OptionalInt.of(number("k", 0)) : OptionalInt.empty();
    QuantumNumbers wanted = new QuantumNumbers(k, sign("parity"), sign("reflection"), sign("flip"));
    return ExactDiagonalization.withTolerance(TOLERANCE)
        .threads(number("threads", 1))
        .seed(Long.parseLong(options.getOrDefault("seed", "1")))
        .levels(ladder, number("sz", 0), wanted, 1)
        .get(0);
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
}
