package org.spinladder.phasediagram.gap;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinladder.model.RefusedException;

/**
 * A share M/N of saturation, in lowest terms, from 0 up to but not including 1.
 *
 * @param numerator p of p/q
 * @param denominator q of p/q
 */
public record Fraction(int numerator, int denominator) implements Comparable<Fraction> {
  private static final Pattern TEXT = Pattern.compile("(\\d{1,6})(?:\\s*/\\s*(\\d{1,6}))?");

  /** Reduces to lowest terms, and refuses a value outside the range. */
  public Fraction {
    if (numerator < 0 || numerator >= denominator) {
      throw new RefusedException(
          "A plateau lies at a fraction of at least 0 and below 1, not at %s/%s."
              .formatted(numerator, denominator));
    }
    int common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).intValue();
    numerator /= common;
    denominator /= common;
  }

  /** Reads {@code 1/2} or {@code 0}. */
  public static Fraction parse(String text) {
    Matcher match = TEXT.matcher(text.strip());
    if (!match.matches()) {
      throw new RefusedException("'" + text + "' is not a fraction: write it like 1/2 or 2/3.");
    }
    return new Fraction(
        Integer.parseInt(match.group(1)),
        match.group(2) == null ? 1 : Integer.parseInt(match.group(2)));
  }

  /**
   * M on a ladder of this length.
   *
   * @throws RefusedException if that is no whole number; the sentence names the nearest lengths
   */
  public int sz(int rungs) {
    int below = rungs - Math.floorMod(rungs, denominator);
    if (below != rungs) {
      throw new RefusedException(
          "The fraction %s needs a multiple of %s rungs, and %s is none: the nearest %s %s."
              .formatted(
                  this,
                  denominator,
                  rungs,
                  below > 0 ? "are " + below + " and" : "is",
                  Math.max(0, below) + denominator));
    }
    return rungs / denominator * numerator;
  }

  @Override
  public int compareTo(Fraction other) {
    return Long.compare((long) numerator * other.denominator, (long) other.numerator * denominator);
  }

  @Override
  public String toString() {
    return numerator == 0 ? "0" : numerator + "/" + denominator;
  }
}
