package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;
import static org.spinladder.validation.Tolerance.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;

/**
 * Landmark L5. Turning every quasi-spin over maps 1/3 onto 2/3. Where that is a symmetry, the two
 * have the same gaps at every β and length, and so the same boundaries. Rings show it without the
 * fields that open ends add.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class InversionCheck {
  private static final int RUNGS = 12;
  private static final List<Double> ALPHAS = List.of(0.025, 0.005, 0.001);

  /** Near the lower boundary, the middle and the upper boundary. */
  private static final List<Double> BETAS = List.of(0.15, 0.18, 0.21);

  /** Of each level, in units of J∥. */
  private static final double TOLERANCE = 1e-7;

  @Test
  @DisplayName("L5: the gaps at 1/3 and 2/3 become equal as α → 0")
  void inversion(LandmarkContext context) {
    context.judge(Landmark.L5, () -> compare(context));
  }

  private static Finding compare(LandmarkContext context) {
    Figure figure =
        Figure.of(
            "Gaps at 1/3 and 2/3 on a ring of N = " + RUNGS,
            Axis.log("α/π"),
            Axis.log("their distance / J∥"));
    boolean vanishes = true;
    double[] largest = new double[ALPHAS.size()];
    for (double beta : BETAS) {
      Estimate first = difference(context, Model.FIRST_ORDER, new Point(ALPHAS.get(0), beta));
      context
          .evidence
          .that("the difference at first order, β = " + Numbers.pi(beta), first.value())
          .isCloseTo(
              0, "inversion of the quasi-spins", within(8 * TOLERANCE, "the accuracy of ED"));
      List<CutFigure.At<Estimate>> cut = alongAlpha(context, beta);
      vanishes &= exponent(cut.get(1), cut.get(2)) > 0.5;
      Arrays.setAll(largest, i -> Math.max(largest[i], cut.get(i).result().value()));
      figure = CutFigure.series(figure, "β = " + Numbers.pi(beta), cut, Function.identity());
    }
    context.evidence.show(
        Section.titled("L5: the symmetry between 1/3 and 2/3")
            .figure(figure, "Second differences of the ladder, by ED."));
    String distances =
        IntStream.range(0, largest.length)
            .mapToObj(
                i -> Decimals.rounded(largest[i], 2) + " J∥ at α = " + Numbers.pi(ALPHAS.get(i)))
            .collect(joining(", "));
    return new Finding(
        vanishes ? Verdict.CONFIRMED : Verdict.NOT_REPRODUCED,
        "On a ring of N = %s, for β = 0.15π to 0.21π, the two gaps differ by up to %s. At first order they are equal, and both plateaux open at β = %s."
            .formatted(RUNGS, distances, Numbers.pi(commonOnset(context))));
  }

  private static Estimate commonOnset(LandmarkContext context) {
    Estimate third = onset(context, Widths.THIRD);
    context
        .evidence
        .that(
            "the onset of 2/3 at first order, in units of π",
            onset(context, Widths.TWO_THIRDS).value())
        .isCloseTo(
            third.value(), "that of 1/3", within(1e-4, "the accuracy of the search for a root"));
    return third;
  }

  private static Estimate onset(LandmarkContext context, Fraction fraction) {
    return context
        .onset(Model.FIRST_ORDER, ALPHAS.get(0), fraction, OnsetSearch.cheapRings(fraction, true))
        .limit();
  }

  /**
   * The power of α with which the distance falls: 1 if the second order breaks the symmetry, and 0
   * if the limit does. Levels cross along the way, so no polynomial would extrapolate it.
   */
  private static double exponent(CutFigure.At<Estimate> a, CutFigure.At<Estimate> b) {
    return Math.log(a.result().value() / b.result().value()) / Math.log(a.x() / b.x());
  }

  private static List<CutFigure.At<Estimate>> alongAlpha(LandmarkContext context, double beta) {
    return ALPHAS.parallelStream()
        .map(
            alpha ->
                new CutFigure.At<>(
                    alpha, difference(context, Model.LADDER, new Point(alpha, beta))))
        .toList();
  }

  private static Estimate difference(LandmarkContext context, Model model, Point point) {
    EnergyEngine engine =
        (ring, sector) ->
            context.solves.of(
                model.on(context.solves.exact(TOLERANCE * point.legs())).energy(ring, sector));
    Ladder ring = Ladder.ring(RUNGS, point.couplings());
    SecondDifference third = SecondDifference.of(engine, ring, RUNGS / 3);
    SecondDifference twoThirds = SecondDifference.of(engine, ring, 2 * RUNGS / 3);
    context.requireConverged(
        model.name() + " at " + point, third.converged() && twoThirds.converged());
    return new Estimate(
        Math.abs(twoThirds.gap().value() - third.gap().value()) / point.legs(),
        (twoThirds.gap().error() + third.gap().error()) / point.legs());
  }
}
