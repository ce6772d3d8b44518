package org.spinladder.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.model.GroundState;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinOperator;

/**
 * Both channels of {@link GroundState#structureFactor}, which rest on the same correlations.
 *
 * @param even at q⊥ = 0
 * @param odd at q⊥ = π
 */
@SuppressWarnings("ArrayRecordComponent") // Its one reader takes the arrays over.
public record StructureFactors(double[] even, double[] odd) {
  /** The correlations that are asked for at once: enough for an engine to share their work. */
  private static final int PAIRS_AT_ONCE = 1 << 15;

  /** Measures them. */
  public static StructureFactors of(GroundState state) {
    int rungs = state.ladder().rungs();
    // By parity the upper leg stands for both. Entry 2d is for its own leg, 2d + 1 for the other.
    double[] byDistance = new double[2 * rungs];
    int rows = Math.max(1, PAIRS_AT_ONCE / (2 * rungs));
    for (int first = 0; first < rungs; first += rows) {
      List<int[]> pairs = new ArrayList<>();
      for (int a = 2 * first; a < 2 * Math.min(rungs, first + rows); a += 2) {
        for (int b = a + 1; b < 2 * rungs; b++) {
          pairs.add(new int[] {a, b});
        }
      }
      double[] values =
          OperatorSums.measure(
              state::expectations, pairs.size(), i -> dot(pairs.get(i)[0], pairs.get(i)[1]));
      for (int i = 0; i < values.length; i++) {
        byDistance[pairs.get(i)[1] - pairs.get(i)[0]] += values[i];
      }
    }
    byDistance[0] = 0.75 * rungs;
    return new StructureFactors(transform(byDistance, 1), transform(byDistance, -1));
  }

  /** The S for which S(S + 1) = ⟨S²⟩, from the even channel. */
  public static double totalSpin(double[] even) {
    return Math.sqrt(0.25 + Math.max(0, 2 * even.length * even[0])) - 0.5;
  }

  /** The real part of S⁺S⁻ is that of S⁻S⁺, for two different spins. */
  private static List<OperatorString> dot(int a, int b) {
    return List.of(
        OperatorString.of(1, SpinOperator.PLUS.on(a), SpinOperator.MINUS.on(b)),
        OperatorString.of(1, SpinOperator.Z.on(a), SpinOperator.Z.on(b)));
  }

  private static double[] transform(double[] byDistance, int sign) {
    int rungs = byDistance.length / 2;
    double[] factor = new double[rungs];
    for (int d = 0; d < rungs; d++) {
      double pair = (d == 0 ? 1 : 2) * (byDistance[2 * d] + sign * byDistance[2 * d + 1]) / rungs;
      for (int k = 0; k < rungs; k++) {
        factor[k] += pair * Math.cos(2 * Math.PI * k * d / rungs);
      }
    }
    return factor;
  }
}
