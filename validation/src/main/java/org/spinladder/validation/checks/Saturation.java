package org.spinladder.validation.checks;

import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;

/** The saturated state of a ladder, and one flipped spin in it. */
public record Saturation(Ladder ladder) {
  /** The source of {@link #energy()}. */
  public static final String BONDS = "counting the bonds";

  /** The source of {@link #magnon}. */
  public static final String MAGNON = "E_sat + ε(k) − J1 − J2, and J⊥ lower if odd";

  /** JΔ/4 for each bond. */
  public double energy() {
    Couplings j = ladder.couplings();
    int rungs = ladder.rungs();
    int first = 2 * (ladder.periodic() ? rungs : rungs - 1);
    int second = 2 * (ladder.periodic() ? rungs : Math.max(0, rungs - 2));
    return j.delta() / 4 * (rungs * j.jperp() + first * (j.j1() + j.jcross()) + second * j.j2());
  }

  /** The plane wave of momentum 2πk/N, on an isotropic ring without diagonals. */
  public double magnon(Parity parity, int k) {
    Couplings j = ladder.couplings();
    double q = 2 * Math.PI * k / ladder.rungs();
    double even = energy() + j.j1() * (Math.cos(q) - 1) + j.j2() * (Math.cos(2 * q) - 1);
    return parity == Parity.EVEN ? even : even - j.jperp();
  }

  /** The bottom of that band. */
  public double lowestMagnon(Parity parity) {
    return IntStream.range(0, ladder.rungs())
        .mapToDouble(k -> magnon(parity, k))
        .min()
        .orElseThrow();
  }
}
