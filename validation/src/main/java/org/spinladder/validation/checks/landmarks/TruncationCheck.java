package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.runner.JobOutcome;
import org.spinladder.runner.LowestLevels;
import org.spinladder.runner.Runner;
import org.spinladder.solver.Diagnostics;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;

/** Computes L11: one sector of the paper's longest ladder under rising bond caps. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class TruncationCheck {
  /** Out of reach, so that each cap is used to the full. */
  private static final double TOLERANCE = 1e-9;

  @Test
  @DisplayName("L11: the discarded weight at N = 144 falls with the bond dimension")
  void truncation(LandmarkContext context) {
    context.judge(Landmark.L11, "the truncation error", () -> compute(context));
  }

  private static Truncation compute(LandmarkContext context) {
    int last = context.run.tier() == Tier.PAPER ? Landmark.PAPER_STATES : 400;
    List<Truncation.Level> levels =
        Stream.of(100, 200, last).map(cap -> level(context, cap)).toList();
    for (int i = 1; i < levels.size(); i++) {
      Truncation.Level before = levels.get(i - 1);
      Truncation.Level level = levels.get(i);
      String fewer = "m = " + before.states();
      context
          .evidence
          .that("E at m = " + level.states(), level.energy().value())
          .isAtMost(before.energy().value(), fewer, within(0, "more states can only lower it"));
      context
          .evidence
          .that("the discarded weight at m = " + level.states(), level.discarded())
          .isAtMost(before.discarded(), fewer, within(0, "more states drop less"));
    }
    return new Truncation(levels);
  }

  private static Truncation.Level level(LandmarkContext context, int cap) {
    Ladder ladder = Ladder.open(Truncation.RUNGS, Truncation.HARD.couplings());
    Runner runner = context.solves.to(TOLERANCE).maxBondDimension(cap).narrowSearch();
    JobOutcome<LowestLevels> job = runner.energy(ladder, Sector.sz(Truncation.RUNGS / 2).even());
    LowestLevels found = context.solves.of(job);
    Diagnostics seen = found.diagnostics().orElseThrow();
    context.evidence.equal("the largest bond", seen.bondDimension(), cap, "its cap");
    return new Truncation.Level(
        cap, new Estimate(found.energy(), found.error()), seen.discardedWeight(), job.seconds());
  }
}
