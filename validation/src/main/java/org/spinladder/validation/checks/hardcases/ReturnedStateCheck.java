package org.spinladder.validation.checks.hardcases;

import static org.spinladder.validation.Tolerance.within;

import java.util.Arrays;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.solver.VmpsGroundState;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;

/** The state that a run returns is the one behind its energy, and can be worked on further. */
@Checks("VMPS solves the hard cases")
final class ReturnedStateCheck {
  private static final Problem PLAIN = Problem.of(Ladder.open(8, Couplings.of(1, 1, 0)), 0);
  private static final double EXACT = -8.915471123556;
  private static final String SOURCE = "exact diagonalization with SciPy";
  private static final Accuracy ACCURACY = new Accuracy(1e-10);

  @Test
  @DisplayName(
      "At bond cap 4 the energy is that of the returned state, unconverged, and within its error bar")
  void energyOfTheState(Engines engines, Evidence evidence) {
    VmpsGroundState state = cappedState(engines);
    double measured =
        Arrays.stream(state.rungBonds()).sum() + 2 * Arrays.stream(state.legBonds()).sum();
    evidence.parameter("problem", PLAIN);
    evidence
        .that("E", state.energy())
        .isCloseTo(measured, "⟨H⟩ as the sum of the state's bonds", within(1e-12, "rounding"));
    evidence.that("E", state.energy()).isAtLeast(EXACT, SOURCE, within(0, "it is variational"));
    evidence
        .that("E − 3 × error", state.energy() - Accuracy.MARGIN * state.error())
        .isAtMost(EXACT, SOURCE, within(0, "the error bar promises it"));
    evidence
        .that("bond dimension", state.diagnostics().bondDimension())
        .isAtMost(4, "the cap", within(0, "it is a count"));
    evidence.equal("converged", state.converged(), false, "four states cannot hold this one");
  }

  @Test
  @DisplayName("A finished run can be continued at a tighter tolerance")
  void continued(Engines engines, Evidence evidence) {
    evidence.parameter("problem", PLAIN);
    VmpsGroundState rough = PLAIN.stateFrom(engines.vmps(1e-2)::solve);
    for (VmpsGroundState start : new VmpsGroundState[] {rough, cappedState(engines)}) {
      evidence
          .that(
              "E, continued from bond dimension " + start.diagnostics().bondDimension(),
              PLAIN.solvedBy(engines.vmps(ACCURACY.asked()).startingFrom(start)))
          .isCloseTo(EXACT, SOURCE, ACCURACY.againstTwelveDecimals());
    }
  }

  private static VmpsGroundState cappedState(Engines engines) {
    return PLAIN.stateFrom(engines.vmps(ACCURACY.asked()).maxBondDimension(4)::solve);
  }
}
