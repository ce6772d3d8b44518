package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.landmarks.Widths.HALF;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;

/**
 * Landmark L2, by level spectroscopy. The gap itself opens too slowly to show where, but it bounds
 * the onset from above.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class HalfPlateauOnsetCheck {
  private static final double ALPHA = 0.025;

  /** Where the width is measured: on both sides of the onset. */
  private static final List<Double> BETAS = List.of(0.04, 0.08, 0.1, 0.12, 0.14);

  @Test
  @DisplayName("L2: the onset of the 1/2 plateau tends to that of the first-order chain")
  void onset(LandmarkContext context) {
    context.judge(Landmark.L2, () -> compare(context));
  }

  private static Finding compare(LandmarkContext context) {
    Onset chain = context.onset(Model.FIRST_ORDER, ALPHA, HALF, OnsetSearch.cheapRings(HALF, true));
    List<Integer> rings = OnsetSearch.cheapRings(HALF, false);
    Onset ladder = context.onset(Model.LADDER, ALPHA, HALF, rings);
    Onset stronger = context.onset(Model.LADDER, ALPHA / 2, HALF, rings);
    Estimate limit =
        Limit.of(
            List.of(
                new CutFigure.At<>(ALPHA, ladder.limit()),
                new CutFigure.At<>(ALPHA / 2, stronger.limit())));
    context
        .evidence
        .that("β_c1/π of the ladder as α → 0", limit.value())
        .isCloseTo(
            chain.limit().value(),
            "the first-order chain",
            within(limit.error() + chain.limit().error(), "the errors of both extrapolations"));
    context
        .evidence
        .that("the error of that limit", limit.error())
        .isAtMost(0.002, "the accuracy that the method is to reach", within(0, "a plain bound"));
    context
        .evidence
        .that("that limit", limit.value())
        .isCloseTo(
            0.0858,
            "a regression baseline, J2/J1 = 0.2764 from level crossings of the chain",
            within(0.002, "the accuracy that the method is to reach"));
    Figure figure =
        Figure.of("Onset of the 1/2 plateau", Axis.linear("1/N²"), Axis.linear("β_c1/π"));
    figure = rings(figure, "first-order chain", chain);
    figure = rings(figure, "α = " + Numbers.pi(ALPHA / 2), stronger);
    figure = rings(figure, "α = " + Numbers.pi(ALPHA), ladder);
    context.evidence.show(
        Section.titled("L2: where the 1/2 plateau opens")
            .figure(figure, "Level crossings of rings by ED, with their limits at 1/N² = 0."));
    // The first order leaves out terms that are smaller by J∥/J⊥.
    double higherOrders = Math.tan(ALPHA * Math.PI) * chain.limit().value();
    double shift = Math.abs(ladder.limit().value() - chain.limit().value());
    return new Finding(
        shift <= higherOrders ? Verdict.CONFIRMED : Verdict.CORRECTED,
        "The ladder has β_c1 = %s there, and %s as α → 0. The first-order chain has %s."
                .formatted(Numbers.pi(ladder.limit()), Numbers.pi(limit), Numbers.pi(chain.limit()))
            + (context.run.tier() == Tier.QUICK ? "" : byTheGap(context, ladder.limit())));
  }

  /** The same onset from the widths of long open ladders. */
  private static String byTheGap(LandmarkContext context, Estimate onset) {
    List<CutFigure.At<PlateauGap>> cut =
        BETAS.parallelStream()
            .map(beta -> new CutFigure.At<>(beta, Widths.at(context, new Point(ALPHA, beta), HALF)))
            .toList();
    cut.forEach(
        at -> context.requireConverged("β = " + Numbers.pi(at.x()), at.result().converged()));
    double firstOpen =
        cut.stream()
            .filter(at -> at.result().verdict() == PlateauVerdict.OPEN)
            .mapToDouble(CutFigure.At::x)
            .min()
            .orElse(Double.NaN);
    context
        .evidence
        .that("the first β/π with an open width", firstOpen)
        .isAtLeast(onset.value(), "level spectroscopy", within(onset.error(), "its error"));
    double top = cut.get(cut.size() - 1).result().width().value();
    Figure figure =
        CutFigure.ofPlateau("The 1/2 gap near its onset, α = " + Numbers.pi(ALPHA), "β/π", cut)
            .guide(
                "level spectroscopy",
                new double[] {onset.value(), onset.value()},
                new double[] {0, top});
    context.evidence.show(
        Section.titled("L2: the gap beside level spectroscopy")
            .figure(figure, "By VMPS, as N → ∞. Past a BKT point the gap is exponentially small."));
    return " These are level crossings; the width itself is first shown to be open at %s."
        .formatted(Numbers.pi(firstOpen));
  }

  private static Figure rings(Figure figure, String name, Onset onset) {
    List<CutFigure.At<Estimate>> points = new ArrayList<>();
    points.add(new CutFigure.At<>(0, onset.limit()));
    onset.rings().forEach(r -> points.add(new CutFigure.At<>(Math.pow(r.rungs(), -2), r.at())));
    return CutFigure.series(figure, name, points, Function.identity());
  }
}
