package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.checks.landmarks.Landmark.HALF;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;
import static org.spinladder.validation.checks.landmarks.Landmark.TWO_THIRDS;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.validation.Checks;

/** Reads L7 to L9 from the published scan, of which another check solves a sample afresh. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class PlateauEndsCheck {
  @Test
  @DisplayName("L7: the 2/3 plateau towards weak rungs, and the 1/3 plateau without rungs")
  void twoThirds(LandmarkContext context) {
    context.judge(
        Landmark.L7,
        "where the 2/3 plateau ends",
        () ->
            new UnequalEnds(
                new PlateauEnd(PublishedPlane.read(), TWO_THIRDS),
                context.solves.width(UnequalEnds.FREE_LEGS, THIRD, 0.01)));
  }

  @Test
  @DisplayName("L8: the 1/2 plateau towards weak rungs")
  void half(LandmarkContext context) {
    context.judge(
        Landmark.L8,
        "where the 1/2 plateau ends",
        () -> new PlateauEnd(PublishedPlane.read(), HALF));
  }

  @Test
  @DisplayName("L9: all three plateaux near α = 3π/8, β = 3π/16")
  void suppression(LandmarkContext context) {
    context.judge(
        Landmark.L9, "where all plateaux close", () -> Suppression.of(PublishedPlane.read()));
  }
}
