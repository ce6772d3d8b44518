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
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;

/** Landmark L2, by level spectroscopy: the gap itself opens too slowly to show where. */
@Checks(Landmark.GROUP)
@ExtendWith(Lab.Resolver.class)
final class HalfPlateauOnsetCheck {
  private static final double ALPHA = 0.025;

  @Test
  @DisplayName("L2: the onset of the 1/2 plateau tends to that of the first-order chain")
  void onset(Lab lab) {
    lab.judge(Landmark.L2, () -> compare(lab));
  }

  private static Finding compare(Lab lab) {
    Onset chain = lab.onset(Model.FIRST_ORDER, ALPHA, HALF, OnsetSearch.cheapRings(HALF, true));
    List<Integer> rings = OnsetSearch.cheapRings(HALF, false);
    Onset ladder = lab.onset(Model.LADDER, ALPHA, HALF, rings);
    Onset stronger = lab.onset(Model.LADDER, ALPHA / 2, HALF, rings);
    Estimate limit =
        Limit.of(
            List.of(
                new CutFigure.At<>(ALPHA, ladder.limit()),
                new CutFigure.At<>(ALPHA / 2, stronger.limit())));
    lab.evidence
        .that("β_c1/π of the ladder as α → 0", limit.value())
        .isCloseTo(
            chain.limit().value(),
            "the first-order chain",
            within(limit.error() + chain.limit().error(), "the errors of both extrapolations"));
    lab.evidence
        .that("the error of that limit", limit.error())
        .isAtMost(0.002, "the accuracy that the method is to reach", within(0, "a plain bound"));
    Figure figure =
        Figure.of("Onset of the 1/2 plateau", Axis.linear("1/N²"), Axis.linear("β_c1/π"));
    figure = rings(figure, "first-order chain", chain);
    figure = rings(figure, "α = " + Numbers.pi(ALPHA / 2), stronger);
    figure = rings(figure, "α = " + Numbers.pi(ALPHA), ladder);
    lab.evidence.show(
        Section.titled("L2: where the 1/2 plateau opens")
            .figure(figure, "Level crossings of rings by ED, with their limits at 1/N² = 0."));
    // The first order leaves out terms that are smaller by J∥/J⊥.
    double higherOrders = Math.tan(ALPHA * Math.PI) * chain.limit().value();
    double shift = Math.abs(ladder.limit().value() - chain.limit().value());
    return new Finding(
        shift <= higherOrders ? Verdict.CONFIRMED : Verdict.CORRECTED,
        "The ladder has β_c1 = %s there, and %s as α → 0. The first-order chain has %s."
            .formatted(Numbers.pi(ladder.limit()), Numbers.pi(limit), Numbers.pi(chain.limit())));
  }

  private static Figure rings(Figure figure, String name, Onset onset) {
    List<CutFigure.At<Estimate>> points = new ArrayList<>();
    points.add(new CutFigure.At<>(0, onset.limit()));
    onset.rings().forEach(r -> points.add(new CutFigure.At<>(Math.pow(r.rungs(), -2), r.at())));
    return CutFigure.series(figure, name, points, Function.identity());
  }
}
