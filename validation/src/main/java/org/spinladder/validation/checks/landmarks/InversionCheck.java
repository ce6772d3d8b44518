package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;
import static org.spinladder.validation.checks.landmarks.Landmark.TWO_THIRDS;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.validation.Checks;

/** Computes L5: the widths at 1/3 and 2/3 as α falls, and their onsets at first order. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class InversionCheck {
  private static final List<Double> ALPHAS = List.of(0.025, 0.005, 0.001);

  /** On the lower and on the upper flank of the plateaux. */
  private static final List<Double> BETAS = List.of(0.165, 0.19);

  /** In units of J∥: a tenth of the differences at the largest α. */
  static final double TOLERANCE = 2e-3;

  @Test
  @DisplayName("L5: the widths at 1/3 and 2/3 become equal as α → 0")
  void inversion(LandmarkContext context) {
    context.judge(Landmark.L5, "the symmetry between 1/3 and 2/3", () -> compute(context));
  }

  private static Inversion compute(LandmarkContext context) {
    SortedMap<Double, List<At<Estimate>>> differences = new TreeMap<>();
    for (double beta : BETAS) {
      differences.put(
          beta,
          ALPHAS.stream()
              .map(alpha -> new At<>(alpha, difference(context.solves, new Point(alpha, beta))))
              .toList());
    }
    Onset third = context.solves.onset(1, ALPHAS.get(0), THIRD);
    Onset twoThirds = context.solves.onset(1, ALPHAS.get(0), TWO_THIRDS);
    context.requireConverged("each onset", third.converged() && twoThirds.converged());
    context
        .evidence
        .that("the onset of 2/3 at first order, in units of π", twoThirds.limit().value())
        .isCloseTo(
            third.limit().value(),
            "that of 1/3",
            within(1e-4, "the accuracy of the search for a root"));
    return new Inversion(differences, third.limit());
  }

  private static Estimate difference(Solves solves, Point point) {
    return solves.width(point, TWO_THIRDS, TOLERANCE).minus(solves.width(point, THIRD, TOLERANCE));
  }
}
