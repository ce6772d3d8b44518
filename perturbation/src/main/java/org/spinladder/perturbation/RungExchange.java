package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The two ways to couple two rungs, as integer matrices between products of rung states. */
enum RungExchange {
  /** S_u·S_u′ + S_l·S_l′. */
  LEGS(2, 3),
  /** S_u·S_l′ + S_l·S_u′. */
  DIAGONALS(3, 2);

  /** The amplitudes are this many times the matrix elements. */
  static final int SCALE = 4;

  /** An exchange changes the number of triplets by 0 or ±2, so the energy moves in steps of 2J⊥. */
  static final int ENERGY_STEP = 2;

  /**
   * A matrix element.
   *
   * @param pair the two rung states after it, packed
   * @param step the change of the unperturbed energy, in steps: −1, 0 or 1
   * @param amplitude its value times {@link #SCALE}
   */
  record Transition(int pair, int step, int amplitude) {}

  @SuppressWarnings("ImmutableEnumChecker") // unmodifiable lists of records
  private final List<List<Transition>> columns;

  /** Spins 0 and 1 are the first rung; the arguments are their partners on the second. */
  RungExchange(int upperPartner, int lowerPartner) {
    columns =
        IntStream.range(0, 16).mapToObj(pair -> column(pair, upperPartner, lowerPartner)).toList();
  }

  /** What becomes of two rung states, packed with the first in the low bits. */
  List<Transition> from(int pair) {
    return columns.get(pair);
  }

  private static List<Transition> column(int pair, int upperPartner, int lowerPartner) {
    int[] upper = SpinExchange.fourTimes(0, upperPartner, inSpins(pair));
    int[] lower = SpinExchange.fourTimes(1, lowerPartner, inSpins(pair));
    List<Transition> column = new ArrayList<>();
    for (int target = 0; target < 16; target++) {
      int[] bra = inSpins(target);
      int overlap = dot(bra, upper) + dot(bra, lower);
      if (overlap != 0) {
        int step = exactly(excitation(target) - excitation(pair), ENERGY_STEP);
        column.add(new Transition(target, step, exactly(overlap, dot(bra, bra))));
      }
    }
    return List.copyOf(column);
  }

  private static int[] inSpins(int pair) {
    int[] amplitudes = new int[16];
    for (int spins = 0; spins < 16; spins++) {
      amplitudes[spins] =
          RungState.at(pair, 0).amplitude(spins & 3) * RungState.at(pair, 1).amplitude(spins >> 2);
    }
    return amplitudes;
  }

  private static int excitation(int pair) {
    return RungState.at(pair, 0).excitation() + RungState.at(pair, 1).excitation();
  }

  private static int dot(int[] left, int[] right) {
    int sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private static int exactly(int dividend, int divisor) {
    if (dividend % divisor != 0) {
      throw new IllegalStateException(dividend + " is not a multiple of " + divisor);
    }
    return dividend / divisor;
  }
}
