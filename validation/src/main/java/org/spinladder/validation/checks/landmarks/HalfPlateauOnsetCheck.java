package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.landmarks.Landmark.HALF;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.internal.LimitFit;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;

/** Computes L2: the onset from rings, and above the quick tier the gaps on both sides of it. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class HalfPlateauOnsetCheck {
  private static final double ALPHA = HalfPlateauOnset.ALPHA;

  /** In units of J∥: a hundredth of the smallest second difference. */
  private static final double TOLERANCE = 3e-4;

  @Test
  @DisplayName("L2: the onset of the 1/2 plateau tends to that of the first-order chain")
  void onset(LandmarkContext context) {
    context.judge(Landmark.L2, "where the 1/2 plateau opens", () -> compute(context));
  }

  private static HalfPlateauOnset compute(LandmarkContext context) {
    Onset chain = context.solves.onset(1, ALPHA, HALF);
    Onset ladder = context.solves.onset(0, ALPHA, HALF);
    if (context.run.tier() == Tier.QUICK) {
      return new HalfPlateauOnset(ladder, chain, List.of());
    }
    holdTheLimit(context, ladder, chain);
    List<HalfPlateauOnset.Gaps> cut =
        Stream.of(0.04, 0.14).map(beta -> gaps(context, beta, ladder.limit().value())).toList();
    return new HalfPlateauOnset(ladder, chain, cut);
  }

  private static void holdTheLimit(LandmarkContext context, Onset ladder, Onset chain) {
    Onset stronger = context.solves.onset(0, ALPHA / 2, HALF);
    context.requireConverged("the onset at α/2", stronger.converged());
    List<At<Onset>> onsets = List.of(new At<>(ALPHA, ladder), new At<>(ALPHA / 2, stronger));
    Estimate limit = LimitFit.of(onsets, At::x, at -> at.result().limit()).limit();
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
  }

  private static HalfPlateauOnset.Gaps gaps(LandmarkContext context, double beta, double onset) {
    Point point = new Point(ALPHA, beta);
    Width width = context.solves.width(point, HALF, Width.VERDICT_ONLY);
    context.evidence.equal(
        "the plateau at " + point, width.verdict(), beta < onset ? CLOSED : OPEN, "the onset");
    Estimate formula =
        SecondDifferences.of(context.solves, point, HALF, List.of(24, 36, 48), TOLERANCE).limit();
    if (beta < onset) {
      context
          .evidence
          .that("Δ/J∥ at " + point, formula.value())
          .isCloseTo(0, "the onset", within(formula.error(), "its own error"));
    }
    return new HalfPlateauOnset.Gaps(beta, width, formula);
  }
}
