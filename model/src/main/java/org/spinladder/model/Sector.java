package org.spinladder.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A symmetry sector. A parity or momentum that is not given means all of them.
 *
 * @param sz M, the total Sz
 * @param parity the eigenvalue of the leg swap
 * @param momentum k, meaning 2πk/N, taken modulo N; rings only
 */
public record Sector(int sz, Optional<Parity> parity, OptionalInt momentum) {
  /** All states of total Sz = {@code sz}. */
  public static Sector sz(int sz) {
    return new Sector(sz, Optional.empty(), OptionalInt.empty());
  }

  /** The part that is even under the leg swap. */
  public Sector even() {
    return with(Parity.EVEN);
  }

  /** The part that is odd under the leg swap. */
  public Sector odd() {
    return with(Parity.ODD);
  }

  /** The part of the given parity. */
  public Sector with(Parity value) {
    return new Sector(sz, Optional.of(value), momentum);
  }

  /** The part of momentum 2πk/N. */
  public Sector withMomentum(int k) {
    return new Sector(sz, parity, OptionalInt.of(k));
  }

  /**
   * The parities that this sector has on a ladder, never none.
   *
   * @throws RefusedException if Sz or parity leave no state, or an open ladder is given a momentum
   */
  public List<Parity> paritiesOn(Ladder ladder) {
    int rungs = ladder.rungs();
    if (sz < -rungs || sz > rungs) {
      throw new RefusedException(
          "The sector is empty: Sz = %s lies beyond saturation, which is |Sz| = N = %s."
              .formatted(sz, rungs));
    }
    if (momentum.isPresent() && !ladder.periodic()) {
      throw new RefusedException("A momentum needs a periodic ladder, and this one is open.");
    }
    if (Math.abs(sz) < rungs) {
      return parity.map(List::of).orElse(List.of(Parity.EVEN, Parity.ODD));
    }
    if (parity.equals(Optional.of(Parity.ODD))) {
      throw new RefusedException(
          "The sector is empty: the one saturated state, Sz = " + sz + ", has even parity.");
    }
    return List.of(Parity.EVEN);
  }

  @Override
  public String toString() {
    return "M = "
        + sz
        + parity.map(value -> ", " + value).orElse("")
        + (momentum.isPresent() ? ", k = " + momentum.getAsInt() : "");
  }
}
