package org.spinladder.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.model.SpinOperator;

/** States with closed forms. Each is an exact matrix-product state, so only rounding remains. */
final class ObservablesTest {
  /** An observable errs by the root of the error in the energy, which is about 1e-14. */
  private static final double ROUNDING = 1e-6;

  private static final Vmps ENGINE = Vmps.withTolerance(1e-12);

  @Test
  @DisplayName("Majumdar-Ghosh legs are products of dimers")
  void dimers() {
    VmpsGroundState state = ENGINE.solve(Ladder.open(6, Couplings.of(0, 1, 0.5)), Sector.sz(0));
    double twoSinglets = 2 * Math.log(2);
    assertThat(state.legBonds())
        .containsExactly(new double[] {-0.75, 0, -0.75, 0, -0.75}, within(ROUNDING));
    assertThat(state.rungBonds()).containsExactly(new double[6], within(ROUNDING));
    assertThat(state.entanglementEntropy())
        .containsExactly(
            new double[] {twoSinglets, 0, twoSinglets, 0, twoSinglets}, within(ROUNDING));
    assertThat(state.totalSpin()).isCloseTo(0, within(ROUNDING));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  @DisplayName("One magnon on a chain without mirror symmetry is its hopping matrix's eigenvector")
  void magnon(int seed) {
    // Hopping −3/2 and −2 gives amplitudes (3, 5, 4)/√50 at the energy −5/2.
    List<OperatorString> terms = new ArrayList<>(OperatorString.exchange(-3, 0, 0, 1));
    terms.addAll(OperatorString.exchange(-4, 0, 1, 2));
    VmpsState state = ENGINE.seed(seed).solve(new SpinChain(3, terms, false), 1);
    List<OperatorString> operators =
        List.of(
            OperatorString.of(1, SpinOperator.Z.on(0)),
            OperatorString.of(1, SpinOperator.PLUS.on(2), SpinOperator.MINUS.on(0)),
            OperatorString.of(1, SpinOperator.PLUS.on(2), SpinOperator.MINUS.on(2)),
            OperatorString.of(1, SpinOperator.PLUS.on(1)),
            OperatorString.of(7));
    assertThat(state.energy()).isCloseTo(-2.5, within(1e-12));
    assertThat(state.expectations(operators))
        .containsExactly(new double[] {0.18 - 0.5, 0.24, 0.32, 0, 7}, within(ROUNDING));
    assertThat(state.entanglementEntropy())
        .containsExactly(new double[] {entropy(0.18), entropy(0.32)}, within(ROUNDING));
  }

  private static double entropy(double p) {
    return -p * Math.log(p) - (1 - p) * Math.log(1 - p);
  }
}
