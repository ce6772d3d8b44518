package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;
import static org.spinladder.validation.checks.landmarks.Landmark.TWO_THIRDS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.OperatorString;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteChain;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.reports.Table;
import org.spinladder.solver.InfiniteVmps;
import org.spinladder.validation.Checks;

/**
 * Reads L6 from the published scan, and computes the mechanism that the paper gives for it. On the
 * upper flank of a plateau, a boundary that moves down makes the width smaller.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class UpperBoundariesCheck {
  private static final Point FLANK = new Point(0.025, 0.19);
  private static final double TOLERANCE = InversionCheck.TOLERANCE;

  @Test
  @DisplayName("L6: the second order moves the upper flanks at 1/3 and 2/3 as the ladder does")
  void shifts(LandmarkContext context) {
    context.judge(
        Landmark.L6,
        "how the boundaries at 1/3 and 2/3 move",
        () -> UpperBoundaries.of(PublishedPlane.read(), mechanism(context)));
  }

  private static Table mechanism(LandmarkContext context) {
    Table table =
        Table.of(
            "Change of the width from first order, in units of J∥, at " + FLANK,
            "M/N",
            "ladder",
            "second order",
            "its hopping alone",
            "its interaction alone");
    for (Filling fraction : List.of(THIRD, TWO_THIRDS)) {
      Width first = ofChain(context, fraction, 1, 1);
      Estimate ladder = context.solves.width(FLANK, fraction, TOLERANCE).minus(first);
      Estimate second = ofChain(context, fraction, 2, 2).minus(first);
      holdAgainstTheLadder(context, fraction, second, ladder);
      table =
          table.row(
              fraction,
              Numbers.of(ladder),
              Numbers.of(second),
              Numbers.of(ofChain(context, fraction, 2, 1).minus(first)),
              Numbers.of(ofChain(context, fraction, 1, 2).minus(first)));
    }
    return table;
  }

  private static void holdAgainstTheLadder(
      LandmarkContext context, Filling fraction, Estimate second, Estimate ladder) {
    double thirdOrder = 2 * Math.tan(FLANK.alpha() * Math.PI) * Math.abs(ladder.value());
    context
        .evidence
        .that("the second order's change of the width at " + fraction, second.value())
        .isCloseTo(
            ladder.value(),
            "the ladder",
            within(ladder.error() + second.error(), "the errors of both")
                .plus(thirdOrder, "twice J∥/J⊥ of the change for the third order"));
  }

  /**
   * On the effective chain with the terms that move a triplet to one order, and those in Tᶻ to
   * another. The runner takes no infinite chain of one's own, so this calls the engine itself.
   */
  private static Width ofChain(
      LandmarkContext context, Filling fraction, int hopping, int interaction) {
    InfiniteChain chain =
        new InfiniteChain(Stream.concat(terms(hopping, true), terms(interaction, false)).toList());
    InfiniteGapSolver solver =
        InfiniteGapSolver.of(InfiniteVmps.standard().seed(context.run.seed()).threads(1))
            .tolerance(TOLERANCE * FLANK.legs());
    return context.solves.kept(
        "width of %s on %s to %s".formatted(fraction, chain, TOLERANCE),
        Width.class,
        () -> Width.of(solver.solve(chain, fraction), FLANK));
  }

  private static Stream<OperatorString> terms(int order, boolean hopping) {
    return EffectiveHamiltonian.toOrder(order).infiniteChain(FLANK.couplings()).terms().stream()
        .filter(
            term -> hopping == term.factors().stream().anyMatch(f -> f.operator().szChange() != 0));
  }
}
