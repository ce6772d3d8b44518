package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.validation.Checks;

/**
 * The control for L1: the same analysis must find no plateau where the first-order chain has too
 * little frustration for one.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class NoFalsePlateauCheck {
  @Test
  @DisplayName("No plateau is open at α = 0.025π without J2")
  void withoutFrustration(LandmarkContext context) {
    requireNone(context, new Point(0.025, 0));
  }

  @Test
  @DisplayName("No plateau is open at α = 0.025π, β = 0.04π")
  void belowTheOnset(LandmarkContext context) {
    requireNone(context, new Point(0.025, 0.04));
  }

  private static void requireNone(LandmarkContext context, Point point) {
    List<PlateauGap> plateaux =
        Widths.FRACTIONS.parallelStream()
            .map(fraction -> Widths.at(context, point, fraction))
            .toList();
    for (PlateauGap plateau : plateaux) {
      String fraction = plateau.plan().fraction().toString();
      context.evidence.equal(
          "the verdict at " + fraction,
          plateau.verdict(),
          PlateauVerdict.CLOSED,
          "an easy-plane XXZ chain is gapless");
      context.requireConverged("each energy near " + fraction, plateau.converged());
    }
    context.evidence.attach(Widths.table("Plateaux at " + point, plateaux));
    context.solves.account();
  }
}
