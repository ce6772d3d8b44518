package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.landmarks.TruncationRamp.Level;

/**
 * Landmark L11, where two frustrated legs without a plateau add up their entanglement. More states
 * drop less weight, so a smaller cap that meets the bound settles the claim too.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class TruncationCheck {
  private static final Point HARD = new Point(0.4, 0.22);
  private static final int RUNGS = 144;
  private static final double CLAIMED = 1e-5;

  @Test
  @DisplayName("L11: the discarded weight at N = 144 falls with the bond dimension")
  void truncation(LandmarkContext context) {
    context.judge(Landmark.L11, () -> ramp(context));
  }

  private static Finding ramp(LandmarkContext context) {
    List<Integer> caps =
        context.run.tier() == Tier.PAPER
            ? List.of(100, 200, 400, Solves.PAPER_CAP)
            : List.of(100, 200, 400);
    List<Level> levels =
        new TruncationRamp(
                context, Ladder.open(RUNGS, HARD.couplings()), Sector.sz(RUNGS / 2).even())
            .through(caps);
    for (int i = 1; i < levels.size(); i++) {
      Level before = levels.get(i - 1);
      Level level = levels.get(i);
      String fewer = "m = " + before.cap();
      context.evidence.equal("the largest bond", level.states(), level.cap(), "its cap");
      context
          .evidence
          .that("E at m = " + level.cap(), level.energy())
          .isAtMost(before.energy(), fewer, within(0, "more states can only lower it"));
      context
          .evidence
          .that("the discarded weight at m = " + level.cap(), level.discarded())
          .isAtMost(before.discarded(), fewer, within(0, "more states drop less"));
    }
    context.evidence.show(
        Section.titled("L11: the truncation error")
            .figure(figure(levels), "Every run ends at its cap, and not at a tolerance.")
            .table(table(levels)));
    return finding(levels.get(levels.size() - 1));
  }

  static Finding finding(Level best) {
    String text =
        "At %s, N = %s and M = %s, with m = %s between rungs, the largest discarded weight is %s. The energy is then %s above its limit, by its own estimate; the paper's rule, 1e-5 of the energy, gives %s."
            .formatted(
                HARD,
                RUNGS,
                RUNGS / 2,
                best.states(),
                Decimals.rounded(best.discarded(), 2),
                Decimals.rounded(best.error(), 2),
                Decimals.rounded(CLAIMED * Math.abs(best.energy()), 2));
    if (best.discarded() < CLAIMED) {
      return new Finding(Verdict.CONFIRMED, text);
    }
    return best.states() < Solves.PAPER_CAP
        ? new Finding(Verdict.UNRESOLVED, text)
        : new Finding(Verdict.NOT_REPRODUCED, text);
  }

  private static Figure figure(List<Level> levels) {
    double[] states = column(levels, Level::states);
    return Figure.of("Truncation at N = 144, " + HARD, Axis.log("m"), Axis.log("error"))
        .lineAndPoints("discarded weight", states, column(levels, Level::discarded))
        .lineAndPoints("error of the energy", states, column(levels, Level::error))
        .guide(
            "the paper's bound",
            new double[] {states[0], Solves.PAPER_CAP},
            new double[] {CLAIMED, CLAIMED});
  }

  private static double[] column(List<Level> levels, ToDoubleFunction<Level> quantity) {
    return levels.stream().mapToDouble(quantity).toArray();
  }

  private static Table table(List<Level> levels) {
    Table table =
        Table.of("Each bond cap", "m", "E", "error", "discarded", "CPU seconds", "work space, MB");
    for (Level level : levels) {
      table =
          table.row(
              level.states(),
              Decimals.rounded(level.energy(), 8),
              Decimals.rounded(level.error(), 2),
              Decimals.rounded(level.discarded(), 2),
              Math.round(level.seconds()),
              Math.round(level.bytes() / 1e6));
    }
    return table;
  }
}
