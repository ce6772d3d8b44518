package org.spinladder.model;

import java.util.List;
import java.util.function.IntFunction;
import org.spinladder.model.internal.OperatorSums;

/** The definitions behind {@link GroundState}'s observables, as sums of operator strings. */
record Observables(GroundState state) {
  double[] localSz() {
    return measure(
        rungs(),
        j ->
            List.of(
                OperatorString.of(1, SpinOperator.Z.on(2 * j)),
                OperatorString.of(1, SpinOperator.Z.on(2 * j + 1))));
  }

  double[] rungBonds() {
    return measure(rungs(), j -> dot(2 * j, 2 * j + 1));
  }

  double[] legBonds() {
    return measure(legBondCount(), this::legBond);
  }

  double[] spinCorrelations(int a) {
    return measure(2 * rungs(), b -> dot(a, b));
  }

  double[] dimerCorrelations(int i) {
    if (i < 0 || i >= legBondCount()) {
      throw new RefusedException(
          "There is no leg bond %s: the ladder has %s.".formatted(i, legBondCount()));
    }
    double[] bonds = legBonds();
    double[] connected = measure(bonds.length, j -> OperatorSums.product(legBond(i), legBond(j)));
    for (int j = 0; j < bonds.length; j++) {
      connected[j] -= bonds[i] * bonds[j];
    }
    return connected;
  }

  private int rungs() {
    return state.ladder().rungs();
  }

  private int legBondCount() {
    return state.ladder().periodic() ? rungs() : rungs() - 1;
  }

  private List<OperatorString> legBond(int j) {
    return dot(2 * j, 2 * ((j + 1) % rungs()));
  }

  private static List<OperatorString> dot(int a, int b) {
    return OperatorString.exchange(1, 1, a, b);
  }

  private double[] measure(int count, IntFunction<List<OperatorString>> sum) {
    return OperatorSums.measure(state::expectations, count, sum);
  }
}
