package org.spinladder.validation;

import java.util.Arrays;
import java.util.Locale;
import org.spinladder.model.RefusedException;

/** How much a run checks. Each tier includes those before it. */
public enum Tier {
  /** Minutes: what every build runs. */
  QUICK,
  /** Up to an hour: larger samples and longer ladders. */
  FULL,
  /** The sizes of the paper. */
  PAPER;

  /** Reads {@code quick}, {@code full} or {@code paper}. */
  public static Tier parse(String name) {
    return Arrays.stream(values())
        .filter(tier -> tier.toString().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () -> new RefusedException("The tier is quick, full or paper, not '" + name + "'."));
  }

  /** Whether a run of this tier does what {@code other} does. */
  public boolean includes(Tier other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
