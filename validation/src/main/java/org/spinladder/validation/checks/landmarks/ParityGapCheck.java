package org.spinladder.validation.checks.landmarks;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.Parity;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.order.ParityGap;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;

/** Landmark L4. The paper names no β, so this takes the one at which it has its phases meet. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class ParityGapCheck {
  private static final double BETA = 3.0 / 16;
  private static final List<Double> QUICK = List.of(0.25, 0.325, 0.35);
  private static final List<Double> FULL = List.of(0.25, 0.3, 0.325, 0.35, 0.4);

  /** The fits magnify it some twenty times, to a tenth of the smallest gap that is open. */
  private static final double TOLERANCE = 3e-4;

  /** A point at which the claim is tried again, for its dependence on β. */
  private static final Point ELSEWHERE = new Point(0.35, 0.22);

  @Test
  @DisplayName("L4: the parity gap at 1/3, from strong to weak rungs")
  void parityGap(LandmarkContext context) {
    context.judge(Landmark.L4, () -> alongAlpha(context));
  }

  private static Finding alongAlpha(LandmarkContext context) {
    List<CutFigure.At<ParityGap>> cut =
        context.byTier(QUICK, FULL, FULL).parallelStream()
            .map(alpha -> new CutFigure.At<>(alpha, gap(context, new Point(alpha, BETA))))
            .toList();
    SortedMap<Double, PlateauVerdict> verdicts = new TreeMap<>();
    Table table = Table.of("Δ_rung as N → ∞", "α/π", "Δ_rung", "verdict");
    for (CutFigure.At<ParityGap> at : cut) {
      double alpha = at.x();
      ParityGap gap = at.result();
      verdicts.put(alpha, gap.verdict());
      table =
          table.row(alpha, Numbers.of(gap.limit()), Numbers.mark(gap.verdict(), gap.converged()));
    }
    context.evidence.show(
        Section.titled("L4: the parity gap")
            .figure(
                CutFigure.ofParity("Parity gap at M/N = 1/3, β = 3π/16", "α/π", cut),
                "Both parities by VMPS, on open ends.")
            .table(table));
    Ending ending = Ending.of(verdicts);
    context.evidence.equal(
        "the gap is open somewhere", !Double.isNaN(ending.lastOpen()), true, "free rungs have J⊥");
    Estimate atTheTextsValue = cut.get(verdicts.headMap(0.325).size()).result().limit();
    String text =
        "At β = 3π/16 it %s; at 0.325π it is %s.".formatted(ending, Numbers.of(atTheTextsValue));
    return new Finding(ending.within(0.325, 0.35), text + elsewhere(context))
        .marked(cut.stream().allMatch(at -> at.result().converged()));
  }

  private static String elsewhere(LandmarkContext context) {
    if (context.run.tier() == Tier.QUICK) {
      return "";
    }
    ParityGap gap = gap(context, ELSEWHERE);
    return " The paper names no β; at %s the gap is %s, %s."
        .formatted(
            ELSEWHERE, Numbers.of(gap.limit()), Numbers.mark(gap.verdict(), gap.converged()));
  }

  private static ParityGap gap(LandmarkContext context, Point point) {
    List<Integer> sizes =
        context.byTier(List.of(12, 18, 24), List.of(12, 24, 36), List.of(36, 72, 144));
    GapPlan plan = new GapPlan(point.couplings(), false, Widths.THIRD, sizes);
    // Near the transition, the upper parity of 36 rungs takes twice the states that 24 do.
    int cap = context.byTier(200, 400, Solves.PAPER_CAP);
    ParityGap gap =
        context
            .solves
            .of(context.solves.vmps(TOLERANCE, cap).narrowSearch().parityGaps(List.of(plan)))
            .get(0);
    if (gap.verdict() == PlateauVerdict.OPEN) {
      for (ParityGap.Size size : gap.sizes()) {
        context.evidence.equal(
            "the lower parity at " + point + ", N = " + size.rungs(),
            size.lower(),
            Parity.EVEN,
            "2N/3 rung singlets give (−1)^(2N/3)");
      }
    }
    return gap;
  }
}
