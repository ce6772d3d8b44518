package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.Parity;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.order.ParityGap;
import org.spinladder.runner.Method;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Checks;

/** Computes L4: broken parity on the infinite ladder, with the gap of open ladders as a control. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class ParityGapCheck {
  /** The fits magnify it some twenty times, to a tenth of the smallest gap that is open. */
  private static final double TOLERANCE = 3e-4;

  @Test
  @DisplayName("L4: the parity at 1/3, from strong to weak rungs")
  void parityGap(LandmarkContext context) {
    context.judge(Landmark.L4, "the parity gap", () -> compute(context));
  }

  private static ParityBreaking compute(LandmarkContext context) {
    SortedMap<Double, Orders> line = new TreeMap<>();
    for (double alpha : List.of(0.3, 0.325, 0.35, 0.45)) {
      line.put(alpha, context.solves.orders(new Point(alpha, ParityBreaking.BETA), THIRD));
    }
    line.headMap(0.4).forEach((alpha, orders) -> holdAgainstOpenLadders(context, alpha, orders));
    return new ParityBreaking(line, PublishedPlane.read().ordered(THIRD, Orders.BROKEN_PARITY));
  }

  private static void holdAgainstOpenLadders(LandmarkContext context, double alpha, Orders orders) {
    Point point = new Point(alpha, ParityBreaking.BETA);
    GapPlan plan = new GapPlan(point.couplings(), false, new Fraction(1, 3), List.of(12, 18, 24));
    Runner runner = context.solves.to(TOLERANCE).method(Method.VMPS).narrowSearch();
    ParityGap gap = context.solves.of(runner.parityGaps(List.of(plan))).get(0);
    context.evidence.parameter("Δ_rung of open ladders at " + point, Numbers.of(gap.limit()));
    PlateauVerdict infinite = ParityBreaking.gap(orders);
    if (!List.of(gap.verdict(), infinite).contains(PlateauVerdict.UNRESOLVED)) {
      context.evidence.equal(
          "the parity gap of open ladders at " + point,
          gap.verdict(),
          infinite,
          "the infinite ladder");
    }
    if (gap.verdict() == OPEN) {
      for (ParityGap.Size size : gap.sizes()) {
        context.evidence.equal(
            "the lower parity at " + point + ", N = " + size.rungs(),
            size.lower(),
            Parity.EVEN,
            "2N/3 rung singlets give (−1)^(2N/3)");
      }
    }
  }
}
