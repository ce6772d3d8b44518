package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;

/** Landmark L6, and the mechanism that the paper gives for it: the second order's hopping. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class BoundaryShiftCheck {
  @Test
  @DisplayName("L6: the second order moves the boundaries at 1/3 and 2/3 as the ladder does")
  void shifts(LandmarkContext context) {
    context.judge(Landmark.L6, () -> compare(context));
  }

  private static Finding compare(LandmarkContext context) {
    BoundaryShifts third = BoundaryShifts.of(context, Widths.THIRD);
    BoundaryShifts twoThirds = BoundaryShifts.of(context, Widths.TWO_THIRDS);
    Section section = Section.titled("L6: how the boundaries at 1/3 and 2/3 move");
    for (BoundaryShifts plateau : List.of(third, twoThirds)) {
      holdAgainstTheLadder(context, "lower", plateau, plateau::ofLower);
      holdAgainstTheLadder(context, "upper", plateau, plateau::ofUpper);
      context.requireConverged(
          "each profile at " + plateau.fraction(),
          plateau.upper().values().stream().allMatch(UpperFlank::converged));
      section =
          section.figure(figure(plateau), "The amplitude in the middle of 20 periods, by VMPS.");
    }
    context.evidence.show(section.table(table(third, twoThirds)));
    return new Finding(
        verdict(third.ofUpper(Model.LADDER), twoThirds.ofUpper(Model.LADDER)),
        "At α = %s the upper flank of 1/3 has moved %s, and that of 2/3 %s. The lower boundaries have moved %s and %s. The second order's hopping alone, on which the paper argues, moves the upper flanks %s and %s; its interaction moves them %s and %s."
            .formatted(
                Numbers.pi(BoundaryShifts.ALPHA),
                move(third.ofUpper(Model.LADDER)),
                move(twoThirds.ofUpper(Model.LADDER)),
                move(third.ofLower(Model.LADDER)),
                move(twoThirds.ofLower(Model.LADDER)),
                move(third.ofUpper(Model.HOPPING)),
                move(twoThirds.ofUpper(Model.HOPPING)),
                move(third.ofUpper(Model.INTERACTION)),
                move(twoThirds.ofUpper(Model.INTERACTION))));
  }

  /** Corrected if the upper boundaries part as claimed, but one of them goes the other way. */
  static Verdict verdict(Estimate third, Estimate twoThirds) {
    if (!isClear(third) || !isClear(twoThirds)) {
      return Verdict.UNRESOLVED;
    }
    if (third.value() < 0 && twoThirds.value() > 0) {
      return Verdict.CONFIRMED;
    }
    return third.value() + third.error() < twoThirds.value() - twoThirds.error()
        ? Verdict.CORRECTED
        : Verdict.NOT_REPRODUCED;
  }

  private static boolean isClear(Estimate shift) {
    return Math.abs(shift.value()) > 2 * shift.error();
  }

  private static String move(Estimate shift) {
    Estimate size = new Estimate(Math.abs(shift.value()), shift.error());
    return isClear(shift)
        ? (shift.value() < 0 ? "down by " : "up by ") + Numbers.pi(size)
        : "by " + Numbers.pi(shift) + ", whose sign takes longer ladders";
  }

  private static void holdAgainstTheLadder(
      LandmarkContext context,
      String side,
      BoundaryShifts plateau,
      Function<Model, Estimate> shift) {
    Estimate ladder = shift.apply(Model.LADDER);
    Estimate second = shift.apply(Model.SECOND_ORDER);
    double thirdOrder = 2 * Math.tan(BoundaryShifts.ALPHA * Math.PI) * Math.abs(ladder.value());
    context
        .evidence
        .that(
            "second order's shift of the " + side + " boundary at " + plateau.fraction(),
            second.value())
        .isCloseTo(
            ladder.value(),
            "the ladder",
            within(ladder.error() + second.error(), "the errors of both")
                .plus(thirdOrder, "twice J∥/J⊥ of the shift for the third order"));
  }

  private static Figure figure(BoundaryShifts plateau) {
    Figure figure =
        Figure.of(
            "Upper flank of the %s plateau at α = %s"
                .formatted(plateau.fraction(), Numbers.pi(BoundaryShifts.ALPHA)),
            Axis.linear("β/π"),
            Axis.linear("amplitude of period 3"));
    for (Model model : List.of(Model.FIRST_ORDER, Model.SECOND_ORDER, Model.LADDER)) {
      figure =
          CutFigure.series(
              figure, model.name(), plateau.flank(model).longest(), Function.identity());
    }
    return figure;
  }

  private static Table table(BoundaryShifts third, BoundaryShifts twoThirds) {
    Table table =
        Table.of(
            "Shifts of β/π from the first order",
            "model",
            "1/3 lower",
            "1/3 upper",
            "2/3 lower",
            "2/3 upper");
    for (Model model : BoundaryShifts.SHIFTED) {
      table =
          table.row(
              model.name(),
              Numbers.of(third.ofLower(model)),
              Numbers.of(third.ofUpper(model)),
              Numbers.of(twoThirds.ofLower(model)),
              Numbers.of(twoThirds.ofUpper(model)));
    }
    return table;
  }
}
