package org.spinladder.validation.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinOperator;

/** The vector chirality from its definition, which shares no code with the analysis of orders. */
public final class SpinCurrents {
  private SpinCurrents() {}

  /**
   * ⟨κ(a) κ(b)⟩ on the upper leg, with κ(j) = i (S⁺(j) S⁻(j + 1) − S⁻(j) S⁺(j + 1))/2.
   *
   * @param state gives the expectation value of each string
   */
  public static double correlation(Function<List<OperatorString>, double[]> state, int a, int b) {
    List<OperatorString> strings = new ArrayList<>();
    for (int first = 0; first < 2; first++) {
      for (int second = 0; second < 2; second++) {
        strings.add(
            OperatorString.of(
                first == second ? -0.25 : 0.25,
                SpinOperator.PLUS.on(2 * (a + first)),
                SpinOperator.MINUS.on(2 * (a + 1 - first)),
                SpinOperator.PLUS.on(2 * (b + second)),
                SpinOperator.MINUS.on(2 * (b + 1 - second))));
      }
    }
    return Arrays.stream(state.apply(strings)).sum();
  }
}
