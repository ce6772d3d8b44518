package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.validation.checks.landmarks.Landmark.FRACTIONS;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.MagnetizationCurve;
import org.spinladder.phasediagram.Plateau;
import org.spinladder.reports.figure.MagnetizationFigure;
import org.spinladder.reports.page.Section;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Checks;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.reference.LongLadder;

/** Computes L1: the plateaux of the infinite ladder, and the curve of a finite one. */
@Isolated("A curve starts threads of its own.")
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class ThreePlateauxCheck {
  /** In units of J∥: 3% of the narrowest plateau. */
  static final double WIDTH_TOLERANCE = 4e-3;

  /** About a hundredth of the narrowest step. */
  private static final Accuracy ACCURACY = new Accuracy(1e-5);

  /** More than a curve needs. */
  private static final int CAP = 400;

  @Test
  @DisplayName("L1: the infinite ladder has plateaux at 1/3, 1/2 and 2/3")
  void threePlateaux(LandmarkContext context) {
    context.judge(Landmark.L1, "three plateaux", () -> compute(context));
  }

  private static ThreePlateaux compute(LandmarkContext context) {
    SortedMap<Filling, Width> widths = new TreeMap<>();
    for (Filling fraction : FRACTIONS) {
      Width width = context.solves.width(ThreePlateaux.POINT, fraction, WIDTH_TOLERANCE);
      context.evidence.equal("the plateau at " + fraction, width.verdict(), OPEN, "the paper");
      widths.put(fraction, width);
    }
    return new ThreePlateaux(widths);
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("The curve of 48 rungs has the same three plateaux")
  void finiteCurve(LandmarkContext context) {
    Ladder ladder = Ladder.open(48, Couplings.of(1, 0.1, 0.06));
    MagnetizationCurve curve = curve(ladder, context);
    context.evidence.equal(
        "plateaux of the curve", fractions(curve), List.of("1/3", "1/2", "2/3"), "the paper");
    for (LongLadder row : LongLadder.all()) {
      if (row.ladder().equals(ladder)) {
        context
            .evidence
            .that("E at M = " + row.sz(), curve.steps().get(row.sz()))
            .isCloseTo(row.energy(), row.source(), ACCURACY.tolerance());
      }
    }
    context.evidence.show(
        Section.titled("L1: the magnetization curve")
            .figure(MagnetizationFigure.of(curve), "All 49 sectors of an open ladder, by VMPS."));
  }

  /** The control: the same computations must be able to find none. */
  @Test
  @InTier(Tier.FULL)
  @DisplayName("Without J2 there is no plateau, on the curve or on the infinite ladder")
  void noneWithoutFrustration(LandmarkContext context) {
    String source = "an easy-plane XXZ chain is gapless";
    MagnetizationCurve curve = curve(Ladder.open(24, Couplings.of(1, 0.1, 0)), context);
    context.evidence.equal("plateaux of the curve", fractions(curve), List.of(), source);
    context.evidence.attach(MagnetizationFigure.of(curve));
    for (Filling fraction : FRACTIONS) {
      Width width = context.solves.width(new Point(0.025, 0), fraction, Width.VERDICT_ONLY);
      context.evidence.equal("the plateau at " + fraction, width.verdict(), CLOSED, source);
    }
  }

  private static MagnetizationCurve curve(Ladder ladder, LandmarkContext context) {
    Runner runner = context.solves.to(ACCURACY.asked()).maxBondDimension(CAP).narrowSearch();
    MagnetizationCurve curve =
        context.solves.of(runner.threads(context.run.threads()).curve(ladder)).curve();
    context.evidence.parameter("ladder", ladder);
    context.requireConverged("the curve", curve.converged());
    return curve;
  }

  private static List<String> fractions(MagnetizationCurve curve) {
    return curve.plateaux().stream().map(Plateau::fraction).toList();
  }
}
