package org.spinladder.perturbation;

/** The Heisenberg exchange of two spins 1/2, from which every coefficient is derived. */
final class SpinExchange {
  private SpinExchange() {}

  /** Applies 4 S_a·S_b = 4 SᶻSᶻ + 2 (S⁺S⁻ + S⁻S⁺) to amplitudes indexed by spin pattern. */
  static int[] fourTimes(int a, int b, int[] amplitudes) {
    int[] image = new int[amplitudes.length];
    for (int spins = 0; spins < amplitudes.length; spins++) {
      if (((spins >> a) & 1) == ((spins >> b) & 1)) {
        image[spins] += amplitudes[spins];
      } else {
        image[spins] -= amplitudes[spins];
        image[spins ^ (1 << a) ^ (1 << b)] += 2 * amplitudes[spins];
      }
    }
    return image;
  }
}
