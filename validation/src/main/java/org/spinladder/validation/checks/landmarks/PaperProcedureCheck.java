package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.landmarks.Landmark.FRACTIONS;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.infinite.Filling;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;

/**
 * The paper's own procedure beside the infinite ladder: second differences of open ladders, and a
 * quadratic in 1/N. States at the ends can split a plateau over several steps, so the limit may
 * fall short of the width, but cannot exceed it.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class PaperProcedureCheck {
  private static final List<Integer> PAPERS_LENGTHS = List.of(48, 96, 144);
  private static final Point WEAK_RUNGS = new Point(0.45, 0.2);

  /** Of each energy, in units of J∥: a thousandth of the widest plateau at strong rungs. */
  private static final double STRONG_TOLERANCE = 3e-4;

  /** A hundredth of the plateau at weak rungs. */
  private static final double WEAK_TOLERANCE = 3e-3;

  @Test
  @InTier(Tier.FULL)
  @DisplayName("The paper's formula stays within the infinite widths at J1 = 0.1, J2 = 0.06")
  void strongRungs(LandmarkContext context) {
    List<Integer> lengths = context.run.tier() == Tier.PAPER ? PAPERS_LENGTHS : List.of(24, 48, 72);
    compare(context, "L1", ThreePlateaux.POINT, FRACTIONS, lengths, STRONG_TOLERANCE);
  }

  @Test
  @InTier(Tier.PAPER)
  @DisplayName("The paper's formula stays within the infinite width at weak rungs")
  void weakRungs(LandmarkContext context) {
    compare(context, "L7", WEAK_RUNGS, List.of(THIRD), PAPERS_LENGTHS, WEAK_TOLERANCE);
  }

  private static void compare(
      LandmarkContext context,
      String landmark,
      Point point,
      List<Filling> fractions,
      List<Integer> lengths,
      double tolerance) {
    List<String> header = new ArrayList<>(List.of("M/N"));
    lengths.forEach(rungs -> header.add("N = " + rungs));
    header.addAll(List.of("largest m", "N → ∞", "infinite ladder"));
    Table table = new Table("Δ/J∥ at " + point, header, List.of());
    for (Filling fraction : fractions) {
      SecondDifferences gaps =
          SecondDifferences.of(context.solves, point, fraction, lengths, tolerance);
      Width width = context.solves.width(point, fraction, ThreePlateauxCheck.WIDTH_TOLERANCE);
      context.evidence.equal("the plateau at " + fraction, width.verdict(), OPEN, "the paper");
      context.requireConverged("each energy near " + fraction, gaps.limit().exists());
      if (gaps.limit().exists()) {
        context
            .evidence
            .that("the limit of Δ/J∥ at " + fraction, gaps.limit().value())
            .isAtMost(
                width.size().value(),
                "the width on the infinite ladder",
                within(gaps.limit().error() + width.size().error(), "the errors of both"));
      }
      List<Object> cells = new ArrayList<>(List.of(fraction));
      gaps.sizes().forEach(size -> cells.add(Numbers.of(size.gap())));
      cells.add(gaps.sizes().stream().mapToInt(SecondDifferences.Size::states).max().orElseThrow());
      cells.addAll(List.of(Numbers.of(gaps.limit()), width));
      table = table.row(cells.toArray());
    }
    context.evidence.show(
        Section.titled(landmark + ": the paper's formula beside the infinite ladder").table(table));
  }
}
