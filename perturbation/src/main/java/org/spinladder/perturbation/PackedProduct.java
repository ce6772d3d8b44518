package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.model.SpinOperator;

/** Operator products on up to 15 rungs as integers, two bits a rung: 1, T−, T+ or Tz. */
final class PackedProduct {
  private static final List<SpinOperator> BY_DIGIT =
      List.of(SpinOperator.MINUS, SpinOperator.PLUS, SpinOperator.Z);

  private PackedProduct() {}

  /** Moves the operator on each vertex v to {@code rungs[v]}. */
  static int place(int packed, int[] rungs) {
    int placed = 0;
    for (int vertex = 0; vertex < rungs.length; vertex++) {
      placed |= ((packed >> (2 * vertex)) & 3) << (2 * rungs[vertex]);
    }
    return placed;
  }

  /** The lowest rung on which a product acts that is not the identity. */
  static int firstRung(int packed) {
    return Integer.numberOfTrailingZeros(packed) / 2;
  }

  static OperatorProduct unpack(int packed) {
    List<Factor> factors = new ArrayList<>();
    for (int rung = 0, rest = packed; rest != 0; rung++, rest >>= 2) {
      if ((rest & 3) != 0) {
        factors.add(BY_DIGIT.get((rest & 3) - 1).on(rung));
      }
    }
    return new OperatorProduct(factors);
  }
}
