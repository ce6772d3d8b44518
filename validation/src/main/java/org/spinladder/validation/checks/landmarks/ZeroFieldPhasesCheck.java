package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.landmarks.Landmark.ZERO;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.validation.Checks;

/** Computes L10, on the line J2 = J1/2, whose end at J⊥ = 0 is known exactly. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class ZeroFieldPhasesCheck {
  private static final double BETA = Math.atan(0.5) / Math.PI;

  @Test
  @DisplayName("L10: the gap and the dimers at M = 0, at strong and at weak rungs")
  void phases(LandmarkContext context) {
    context.judge(Landmark.L10, "the phases at M = 0", () -> compute(context));
  }

  private static ZeroFieldPhases compute(LandmarkContext context) {
    Estimate free = context.solves.orders(new Point(0.5, BETA), ZERO).pattern().amplitude();
    context
        .evidence
        .that("the dimers at J⊥ = 0", free.value())
        .isCloseTo(1.5, "two Majumdar-Ghosh legs", within(free.error(), "its own error"));
    return new ZeroFieldPhases(
        phase(context.solves, new Point(0.25, BETA)),
        phase(context.solves, new Point(0.45, BETA)),
        PublishedPlane.read().ordered(ZERO, OrderParameter.COLUMNAR_DIMER.toString()));
  }

  private static ZeroFieldPhases.Phase phase(Solves solves, Point point) {
    return new ZeroFieldPhases.Phase(
        point, solves.width(point, ZERO, Width.VERDICT_ONLY), solves.orders(point, ZERO));
  }
}
