package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.solver.InfiniteVmps;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.Tolerance;

/** A unit cell feigns order at every finite bond dimension, and the verdict must see through it. */
@Checks(NoPlateauCheck.GROUP)
final class NoPlateauCheck {
  static final String GROUP = "The infinite ladder has no false plateaux";

  private static final Tolerance COUNT = within(0, "cases are counted");

  private record Judged(InfiniteProblem problem, InfiniteGap gap) {
    boolean is(PlateauVerdict verdict) {
      return gap.verdict() == verdict;
    }
  }

  @Test
  @DisplayName("XX legs have no plateau at 1/2, although their cell of two rungs would allow one")
  void freeFermions(Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(new XxzChain(0).legs(), "1/2");
    evidence.equal(
        "verdict at " + problem,
        problem.gap(InfiniteProblem.modest(engines)).verdict(),
        PlateauVerdict.CLOSED,
        "free fermions have no gap");
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("No gapless case of a seeded set is open, and 90% are closed")
  void gapless(Run run, Engines engines, Evidence evidence) {
    List<Judged> cases =
        new GaplessCases(run.random("gapless infinite systems"))
            .sample(60).parallelStream()
                .map(problem -> new Judged(problem, problem.gap(engines.infinite())))
                .toList();
    expectNoneOpen(cases, "theory has no gap there", evidence);
    evidence
        .that(
            "share of closed cases",
            (double) cases.stream().filter(c -> c.is(PlateauVerdict.CLOSED)).count() / cases.size())
        .isAtLeast(0.9, "what the verdict promises", COUNT);
  }

  /** A real state is the sum of both chiralities, and its "width" can come out positive. */
  @ParameterizedTest(name = "α = {0}π, β = {1}π, fraction {2}")
  @CsvSource({"0.175, 0.19, 1/3", "0.35, 0.2, 2/3", "0.425, 0.18, 2/3"})
  @InTier(Tier.FULL)
  @DisplayName("No plateau is open in the chiral phase, by default or under a low cap")
  void chiral(double alpha, double beta, String fraction, Engines engines, Evidence evidence) {
    InfiniteProblem problem =
        InfiniteProblem.of(Couplings.ofAngles(Angle.ofPi(alpha), Angle.ofPi(beta)), fraction);
    InfiniteVmps engine = engines.infinite();
    expectNoneOpen(
        Stream.of(
                engine.maxBondDimension(20),
                engine.maxBondDimension(27),
                engine.maxBondDimension(40),
                engine)
            .map(each -> new Judged(problem, problem.gap(each)))
            .toList(),
        "the chiral phase is gapless",
        evidence);
  }

  private static void expectNoneOpen(List<Judged> cases, String source, Evidence evidence) {
    Table table = Table.of("Every case", "case", "verdict", "m", "width", "error", "reason");
    for (Judged each : cases) {
      InfiniteGap gap = each.gap();
      int states = gap.state().bondDimension();
      evidence.equal(
          "open at %s, m = %s".formatted(each.problem(), states),
          each.is(PlateauVerdict.OPEN),
          false,
          source);
      table =
          table.row(
              each.problem(),
              gap.verdict(),
              states,
              Decimals.rounded(gap.width().value(), 3),
              Decimals.rounded(gap.width().error(), 3),
              gap.reason());
    }
    evidence.attach(table);
  }
}
