package org.spinladder.validation.checks.finitesize;

import static org.spinladder.validation.Tolerance.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Accuracy;

/** The verdict alone, on exact energies, whose staircases rise in twos and in fours. */
@Checks(WidthCoverageCheck.GROUP)
final class FreeFermionVerdictCheck {
  private static final String SOURCE = "free fermions have no gap";

  private static final List<Fraction> FRACTIONS =
      Stream.of("0", "1/4", "1/3", "2/5", "1/2", "2/3", "3/4").map(Fraction::parse).toList();

  /** So many of the shortest lengths are tried in every combination, since they mislead most. */
  private static final int SHORT = 7;

  private static final int LONGEST = 96;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("No three lengths of free fermions give an open plateau")
  void noneIsOpen(FreeChains chains, Run run, Engines engines, Evidence evidence) {
    for (int rungs = 6; rungs <= 7; rungs++) {
      Ladder ladder = new Ladder(rungs, chains.couplings(), chains.periodic);
      evidence
          .that("closed form at N = " + rungs + ", M = 2", chains.energy(ladder, 2).energy())
          .isCloseTo(
              engines.exact(Accuracy.REFERENCE.asked()).solve(ladder, Sector.sz(2)).energy(),
              "ED",
              within(10 * Accuracy.REFERENCE.asked(), "ten times the tolerance of ED"));
    }
    List<GapPlan> plans =
        FRACTIONS.stream().flatMap(fraction -> plans(chains, fraction, run)).toList();
    Map<Task, Energy> known = new HashMap<>();
    List<String> open = new ArrayList<>();
    int closed = 0;
    for (GapPlan plan : plans) {
      plan.tasks()
          .forEach(task -> known.computeIfAbsent(task, t -> chains.energy(t.ladder(), t.sz())));
      PlateauVerdict verdict = plan.analyse(known).verdict();
      if (verdict == PlateauVerdict.OPEN) {
        open.add(plan.fraction() + " from " + plan.rungs());
      }
      closed += verdict == PlateauVerdict.CLOSED ? 1 : 0;
    }
    evidence.parameter("triples of lengths", plans.size());
    evidence.parameter("of those closed", closed);
    evidence.equal("open plateaux", open, List.of(), SOURCE);
    GapPlan usual =
        new GapPlan(chains.couplings(), chains.periodic, new Fraction(1, 2), List.of(24, 48, 72));
    usual.tasks().forEach(task -> known.put(task, chains.energy(task.ladder(), task.sz())));
    evidence.equal(
        "1/2 from " + usual.rungs(), usual.analyse(known).verdict(), PlateauVerdict.CLOSED, SOURCE);
  }

  private static Stream<GapPlan> plans(FreeChains chains, Fraction fraction, Run run) {
    List<Integer> rungs =
        IntStream.rangeClosed(6, LONGEST)
            .filter(n -> n % fraction.denominator() == 0 && fraction.sz(n) + 3 <= n)
            .boxed()
            .toList();
    List<List<Integer>> triples = Triples.of(rungs);
    int shortest = Triples.of(rungs.subList(0, SHORT)).size();
    Collections.shuffle(
        triples.subList(shortest, triples.size()), run.random(chains + " at " + fraction));
    return triples.stream()
        .limit((long) shortest + run.size(15, 2000))
        .map(sizes -> new GapPlan(chains.couplings(), chains.periodic, fraction, sizes));
  }
}
