package org.spinladder.perturbation;

import java.util.List;

/**
 * The eigenstates of one rung. They are left unnormalized, so that no √2 enters the algebra. The
 * first two are the quasi-spin's down and up.
 */
enum RungState {
  SINGLET(0, 1, -1, 0),
  T_PLUS(0, 0, 0, 1),
  T_ZERO(0, 1, 1, 0),
  T_MINUS(1, 0, 0, 0);

  private static final List<RungState> BY_CODE = List.of(values());

  /** Amplitudes by spin pattern: bit 0 is the upper spin, bit 1 the lower, and set means up. */
  @SuppressWarnings("ImmutableEnumChecker") // never written and never handed out
  private final int[] amplitudes;

  RungState(int... amplitudes) {
    this.amplitudes = amplitudes;
  }

  /** The state of one rung in a product state that is packed with two bits a rung. */
  static RungState at(int product, int rung) {
    return BY_CODE.get((product >> (2 * rung)) & 3);
  }

  int amplitude(int spins) {
    return amplitudes[spins];
  }

  int squaredNorm() {
    int sum = 0;
    for (int amplitude : amplitudes) {
      sum += amplitude * amplitude;
    }
    return sum;
  }

  /** The eigenvalue of 4 S_u·S_l. */
  int fourTimesEnergy() {
    int[] image = SpinExchange.fourTimes(0, 1, amplitudes);
    return image[somePattern()] / amplitudes[somePattern()];
  }

  /**
   * The energy above the singlet, over J⊥, in the field h = J⊥ where t+ joins the singlet. Sz is
   * conserved, so the field drops out of every energy difference that occurs.
   */
  int excitation() {
    int sz = Integer.bitCount(somePattern()) - 1;
    return (fourTimesEnergy() - SINGLET.fourTimesEnergy()) / 4 - sz;
  }

  private int somePattern() {
    int spins = 0;
    while (amplitudes[spins] == 0) {
      spins++;
    }
    return spins;
  }
}
