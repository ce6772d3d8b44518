package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.checks.landmarks.Widths.HALF;
import static org.spinladder.validation.checks.landmarks.Widths.THIRD;
import static org.spinladder.validation.checks.landmarks.Widths.TWO_THIRDS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;

/**
 * Landmarks L7 and L8: what becomes of each plateau as the rungs weaken. The paper names no β, so
 * this follows two lines, between which all three are widest at strong rungs.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class PlateauEndsCheck {
  private static final double LOWER = 0.15;
  private static final double UPPER = 3.0 / 16;

  /** "Near 0.35π": within twice the distance between the paper's two values for this boundary. */
  private static final double FROM = 0.3;

  private static final double TO = 0.4;

  @Test
  @DisplayName("L7: the order at 1/3 and 2/3, out to decoupled legs")
  void thirds(LandmarkContext context) {
    context.judge(Landmark.L7, () -> followThirds(context));
  }

  @Test
  @DisplayName("L8: the order at 1/2, out to decoupled legs")
  void half(LandmarkContext context) {
    context.judge(Landmark.L8, () -> followHalf(context));
  }

  private static Finding followThirds(LandmarkContext context) {
    int cap = PlateauOrder.CAP;
    List<PlateauOrder> third =
        PlateauOrder.along(context, List.of(0.35, 0.4, 0.45), UPPER, THIRD, cap);
    List<PlateauOrder> lower =
        PlateauOrder.along(context, List.of(FROM, 0.35, TO, 0.45), LOWER, TWO_THIRDS, cap);
    List<PlateauOrder> upper =
        PlateauOrder.along(context, List.of(FROM, 0.35, TO), UPPER, TWO_THIRDS, cap);
    PlateauGap legThird = Widths.ofLeg(context, UPPER, THIRD);
    PlateauGap legTwoThirds = Widths.ofLeg(context, LOWER, TWO_THIRDS);
    context.evidence.equal(
        "1/3 on a leg with J2 = 0",
        Widths.ofLeg(context, 0, THIRD).verdict(),
        PlateauVerdict.CLOSED,
        "a Heisenberg chain is gapless");
    List<PlateauOrder> all = show(context, "L7", "1/3 and 2/3", List.of(third, lower, upper));
    Ending ending =
        Ending.of(Stream.concat(lower.stream(), upper.stream()).toList(), legTwoThirds.verdict());
    String text =
        "By its order, the 2/3 plateau at β = %s %s. At β = %s it %s; on a single leg its width is %s. The 1/3 plateau at β = %s %s; on a single leg its width is %s."
            .formatted(
                Numbers.pi(UPPER),
                Ending.of(upper, PlateauVerdict.UNRESOLVED),
                Numbers.pi(LOWER),
                Ending.of(lower, legTwoThirds.verdict()),
                Widths.describe(legTwoThirds),
                Numbers.pi(UPPER),
                Ending.of(third, legThird.verdict()),
                Widths.describe(legThird));
    return new Finding(Finding.both(ending.within(FROM, TO), survives(third, legThird)), text)
        .marked(PlateauOrder.allConverged(all) && legThird.converged() && legTwoThirds.converged());
  }

  /** On a single leg, and not only there. */
  private static Verdict survives(List<PlateauOrder> ladders, PlateauGap leg) {
    if (leg.verdict() == PlateauVerdict.CLOSED) {
      return Verdict.NOT_REPRODUCED;
    }
    boolean weakRungs =
        ladders.stream()
            .anyMatch(at -> at.point().alpha() >= TO && at.verdict() == PlateauVerdict.OPEN);
    return weakRungs && leg.verdict() == PlateauVerdict.OPEN
        ? Verdict.CONFIRMED
        : Verdict.UNRESOLVED;
  }

  private static Finding followHalf(LandmarkContext context) {
    // Too few states feign dimers in a gapless phase.
    int cap = 2 * PlateauOrder.CAP;
    List<PlateauOrder> lower =
        PlateauOrder.along(context, List.of(FROM, TO, 0.45), LOWER, HALF, cap);
    List<PlateauOrder> upper = PlateauOrder.along(context, List.of(FROM, TO), UPPER, HALF, cap);
    PlateauGap leg = Widths.ofLeg(context, UPPER, HALF);
    List<PlateauOrder> all = show(context, "L8", "1/2", List.of(lower, upper));
    Ending ending = Ending.of(all, leg.verdict());
    String text =
        "By its order, the plateau at β = %s %s. From α = %s to %s its amplitude falls from %s to %s. At β = %s it %s; on a single leg its width is %s."
            .formatted(
                Numbers.pi(LOWER),
                Ending.of(lower, PlateauVerdict.UNRESOLVED),
                Numbers.pi(FROM),
                Numbers.pi(TO),
                Numbers.of(lower.get(0).amplitude()),
                Numbers.of(lower.get(1).amplitude()),
                Numbers.pi(UPPER),
                Ending.of(upper, leg.verdict()),
                Widths.describe(leg));
    return new Finding(ending.within(FROM, TO), text)
        .marked(PlateauOrder.allConverged(all) && leg.converged());
  }

  /** Gives the points of all lines. */
  private static List<PlateauOrder> show(
      LandmarkContext context, String id, String fractions, List<List<PlateauOrder>> lines) {
    Figure figure = PlateauOrder.figure("Order at " + fractions + " as the rungs weaken");
    for (List<PlateauOrder> line : lines) {
      figure = PlateauOrder.draw(figure, line);
    }
    List<PlateauOrder> all = lines.stream().flatMap(List::stream).toList();
    context.evidence.show(
        Section.titled(id + ": " + fractions + " at weak rungs")
            .figure(
                figure,
                "By VMPS. An error bar is the change under half the bond cap and another seed.")
            .table(PlateauOrder.table("Order at " + fractions, all)));
    return all;
  }
}
