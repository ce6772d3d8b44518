package org.spinladder.validation.checks.effective.internal;

import java.util.Comparator;
import org.spinladder.model.SpinOperator;

/** A spin 1/2 on a rung: one of its two real spins, or its quasi-spin. */
public record Site(int rung, Kind kind) implements Comparable<Site> {
  /** Which spin of a rung. */
  public enum Kind {
    UPPER,
    LOWER,
    QUASI
  }

  private static final Comparator<Site> ALONG_THE_LADDER =
      Comparator.comparingInt(Site::rung).thenComparing(Site::kind);

  /** Its number in a chain of quasi-spins, or in a ladder of real spins. */
  public int index() {
    return kind == Kind.QUASI ? rung : 2 * rung + (kind == Kind.LOWER ? 1 : 0);
  }

  /** Such as {@code Tz(j+1)} or {@code S+(j,u)}. */
  String name(SpinOperator operator) {
    String component =
        switch (operator) {
          case PLUS -> "+";
          case MINUS -> "-";
          case Z -> "z";
        };
    String place = rung == 0 ? "j" : (rung > 0 ? "j+" : "j") + rung;
    return switch (kind) {
      case UPPER -> "S" + component + "(" + place + ",u)";
      case LOWER -> "S" + component + "(" + place + ",l)";
      case QUASI -> "T" + component + "(" + place + ")";
    };
  }

  @Override
  public int compareTo(Site other) {
    return ALONG_THE_LADDER.compare(this, other);
  }
}
