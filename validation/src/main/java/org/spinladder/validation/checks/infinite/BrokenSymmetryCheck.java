package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinOperator;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.SpinCurrents;
import org.spinladder.validation.reference.ReferenceTable;

/** States that break a symmetry, where a careless search returns a sum of the broken states. */
@Checks(NoPlateauCheck.GROUP)
final class BrokenSymmetryCheck {
  private static final int NEAR = 12;
  private static final int FAR = 240;

  /**
   * A real state carries no current. If two far currents are correlated all the same, it is a sum
   * of two states with opposite ones. That test needs no eigenvalue of the transfer matrix.
   */
  @Test
  @DisplayName("A state whose spin currents stay correlated is reported as a chiral cat state")
  void chiralCat(Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(Couplings.of(0, 1, 1).withDelta(-0.5), "0");
    InfiniteGap gap = problem.gap(engines.infinite().maxBondDimension(40));
    UniformState state = gap.state();
    String source = "long-range order of the current";
    evidence.parameter("system", problem);
    evidence
        .that(
            "correlation of the current at %s rungs over that at %s".formatted(FAR, NEAR),
            currents(state, FAR) / currents(state, NEAR))
        .isCloseTo(1, source, within(0.5, "without order it would fall at least as 1/r"));
    evidence.equal("sum of states", state.cat(), Cat.CHIRALITY, source);
    evidence.equal("open", gap.verdict() == PlateauVerdict.OPEN, false, "that phase is gapless");
  }

  /** The state with both legs alike lies 0.02 per rung higher, or is a sum of two. */
  @Test
  @DisplayName("With weak rungs the 1/3 state is a single one that breaks parity")
  void weakRungs(Engines engines, Evidence evidence) {
    ReferenceTable.Row row =
        ReferenceTable.named("infinite.csv").rows().stream()
            .min(Comparator.comparingDouble(each -> each.number("jperp")))
            .orElseThrow();
    InfiniteProblem problem = InfiniteProblem.of(row.couplings(), row.text("fraction"));
    UniformState state = problem.state(engines.infinite(1e-3).maxBondDimension(40));
    String source = row.text("energySource");
    evidence
        .that("e at " + problem, state)
        .isCloseTo(row.number("energy"), source, new Accuracy(1e-3).tolerance());
    evidence.equal("sum of states", state.cat(), Cat.NONE, source);
    double unlike =
        IntStream.range(0, state.cell())
            .mapToDouble(rung -> Math.abs(sz(state, 2 * rung) - sz(state, 2 * rung + 1)))
            .max()
            .orElseThrow();
    evidence
        .that("largest difference of Sz across a rung", unlike)
        .isAtLeast(
            1, "the pattern ↑↑, ↑↓, ↓↑", within(0.75, "fluctuations, but parity makes it 0"));
  }

  private static double sz(UniformState state, int spin) {
    return state.expectations(List.of(OperatorString.of(1, SpinOperator.Z.on(spin))))[0];
  }

  private static double currents(UniformState state, int distance) {
    return SpinCurrents.correlation(state::expectations, 0, distance);
  }
}
