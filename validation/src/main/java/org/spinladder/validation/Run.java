package org.spinladder.validation;

import java.util.Random;
import java.util.SplittableRandom;
import org.spinladder.model.RefusedException;

/**
 * The settings of a run. A check gets them by declaring a parameter of this type.
 *
 * @param tier how much is checked
 * @param seed behind every random sample and start
 * @param threads how many checks, or cases in a parallel stream, are worked on at once
 */
public record Run(Tier tier, long seed, int threads) {
  private static final int MOST_THREADS = 4096;

  /** Refuses a number of threads outside 1 to 4096. */
  public Run {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new RefusedException(
          "The number of threads is 1 to " + MOST_THREADS + ", not " + threads + ".");
    }
  }

  /** Random numbers that depend only on the seed and on {@code purpose}, not on other checks. */
  public Random random(String purpose) {
    return new Random(new SplittableRandom(seed).nextLong() + purpose.hashCode());
  }

  /** The first value in the quick tier, and the second in the others. */
  public int size(int quick, int full) {
    return tier == Tier.QUICK ? quick : full;
  }
}
