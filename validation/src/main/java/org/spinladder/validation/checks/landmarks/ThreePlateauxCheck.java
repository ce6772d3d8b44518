package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;
import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.MagnetizationCurve;
import org.spinladder.phasediagram.Plateau;
import org.spinladder.phasediagram.gap.FiniteGap;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.GapFigure;
import org.spinladder.reports.figure.MagnetizationFigure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.reference.LongLadder;

/**
 * Landmark L1: the paper's magnetization curve and its plateaux, as {@code ladder curve} and {@code
 * ladder gap} find them.
 */
@Isolated("A curve starts threads of its own.")
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class ThreePlateauxCheck {
  private static final Ladder FRUSTRATED = Ladder.open(48, Couplings.of(1, 0.1, 0.06));
  private static final List<String> CLAIMED = List.of("1/3", "1/2", "2/3");

  /** About a hundredth of the narrowest step. */
  private static final Accuracy ACCURACY = new Accuracy(1e-5);

  /** More than the curve needs. */
  private static final int CAP = 400;

  /** Of each energy behind a width: the fit magnifies it to about 0.001. */
  private static final double GAP_TOLERANCE = 4e-5;

  @Test
  @DisplayName("L1: the curve has plateaux at 1/3, 1/2 and 2/3, which stay open as N → ∞")
  void threePlateaux(LandmarkContext context) {
    context.judge(Landmark.L1, () -> compare(context));
  }

  private static Finding compare(LandmarkContext context) {
    MagnetizationCurve curve = curve(FRUSTRATED, context);
    context.evidence.equal("plateaux", fractions(curve), CLAIMED, "the paper");
    for (LongLadder row : LongLadder.all()) {
      if (row.ladder().equals(FRUSTRATED)) {
        context
            .evidence
            .that("E at M = " + row.sz(), curve.steps().get(row.sz()))
            .isCloseTo(row.energy(), row.source(), ACCURACY.tolerance());
      }
    }
    List<PlateauGap> plateaux = Widths.ofAllThree(context, FRUSTRATED.couplings(), GAP_TOLERANCE);
    plateaux.forEach(plateau -> requireOpen(context, plateau, curve));
    PlateauGap half = plateaux.get(Widths.FRACTIONS.indexOf(Widths.HALF));
    context
        .evidence
        .that("the limit of the second difference at 1/2", half.gap().limit().value())
        .isCloseTo(
            0.05,
            "a regression baseline, from N = 24, 48 and 72",
            within(0.002, "twice the spread of the fits"));
    context.evidence.show(
        Section.titled("L1: the magnetization curve")
            .figure(
                MagnetizationFigure.of(curve),
                "All 49 sectors by VMPS. The largest error of an energy is "
                    + Decimals.rounded(curve.error(), 2)
                    + ".")
            .table(table(curve))
            .figure(
                GapFigure.of("The 1/2 plateau against 1/N", half),
                "States at the ends make the second difference smaller than the width.")
            .table(Widths.table("Plateaux as N → ∞, in units of J⊥", plateaux)));
    return finding(plateaux, half);
  }

  private static void requireOpen(
      LandmarkContext context, PlateauGap plateau, MagnetizationCurve curve) {
    Fraction fraction = plateau.plan().fraction();
    context.evidence.equal(
        "the verdict at " + fraction, plateau.verdict(), PlateauVerdict.OPEN, "the paper");
    for (FiniteGap size : plateau.sizes()) {
      if (size.rungs() == FRUSTRATED.rungs()) {
        context
            .evidence
            .that("the second difference at M = " + size.sz(), size.gap().value())
            .isCloseTo(
                curve.steps().get(size.sz()).width(),
                "the step of the curve",
                new Accuracy(GAP_TOLERANCE).toleranceOf(4));
      }
    }
  }

  /** The control: the same computation and the same search must be able to find none. */
  @Test
  @DisplayName("Without J2 the curve has no plateau")
  void noneWithoutFrustration(LandmarkContext context) {
    Ladder plain = Ladder.open(24, Couplings.of(1, 0.1, 0));
    MagnetizationCurve curve = curve(plain, context);
    context.evidence.equal(
        "plateaux", fractions(curve), List.of(), "an easy-plane XXZ chain is gapless");
    context.evidence.attach(MagnetizationFigure.of(curve));
  }

  private static MagnetizationCurve curve(Ladder ladder, LandmarkContext context) {
    MagnetizationCurve curve =
        context
            .solves
            .of(
                context
                    .solves
                    .vmps(ACCURACY.asked(), CAP)
                    .narrowSearch()
                    .threads(context.run.threads())
                    .curve(ladder))
            .curve();
    context.evidence.parameter("ladder", ladder);
    context.evidence.parameter("accuracy of each energy", Decimals.of(ACCURACY.asked()));
    context.evidence.equal(
        "the curve has converged", curve.converged(), true, "a verdict needs it");
    return curve;
  }

  private static List<String> fractions(MagnetizationCurve curve) {
    return curve.plateaux().stream().map(Plateau::fraction).toList();
  }

  private static Finding finding(List<PlateauGap> plateaux, PlateauGap half) {
    String widths =
        plateaux.stream()
            .map(p -> Widths.describe(p) + " at " + p.plan().fraction())
            .collect(joining(", "));
    Verdict verdict =
        plateaux.stream().map(ThreePlateauxCheck::verdict).reduce(Finding::both).orElseThrow();
    return new Finding(
            verdict,
            "As N → ∞, in units of J⊥, the widths are %s. The paper's formula gives %s at 1/2."
                .formatted(widths, Numbers.of(half.gap().limit())))
        .marked(plateaux.stream().allMatch(PlateauGap::converged));
  }

  private static Verdict verdict(PlateauGap plateau) {
    return switch (plateau.verdict()) {
      case OPEN -> Verdict.CONFIRMED;
      case CLOSED -> Verdict.NOT_REPRODUCED;
      case UNRESOLVED -> Verdict.UNRESOLVED;
    };
  }

  private static Table table(MagnetizationCurve curve) {
    Table table =
        Table.of(
            "Plateaux in units of J⊥; the error leaves out the finite size",
            "M/N",
            "steps M",
            "from h",
            "to h",
            "width",
            "error");
    for (Plateau p : curve.plateaux()) {
      table =
          table.row(
              p.fraction(),
              p.firstSz() == p.lastSz() ? p.firstSz() : p.firstSz() + " to " + p.lastSz(),
              Decimals.rounded(p.from(), 6),
              Decimals.rounded(p.to(), 6),
              Decimals.rounded(p.width(), 4),
              Decimals.rounded(p.error(), 1));
    }
    return table;
  }
}
