package org.spinladder.validation.checks.finitesize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.RandomProblems;
import org.spinladder.validation.checks.infinite.Coverage;
import org.spinladder.validation.checks.infinite.XxzChain;
import org.spinladder.validation.reference.ReferenceTable;

/** Holds the width from every three of some lengths against that of the infinite system. */
@Checks(WidthCoverageCheck.GROUP)
final class WidthCoverageCheck {
  static final String GROUP = "Widths from finite ladders are honest";

  private static final Fraction ZERO = new Fraction(0, 1);
  private static final Fraction HALF = new Fraction(1, 2);

  /** In units of J1. The loosest makes the solver's errors the larger part of many a bar. */
  private static final double[] TOLERANCES = {1e-2, 1e-3, 1e-4};

  /** Rungs so strong that they only shift the field of an effective chain. */
  private static final double STRONG = 10;

  /**
   * A plateau on some lengths.
   *
   * @param name the kind of system
   * @param system solves it, and remembers each sector for the next three lengths
   * @param tolerance of the finite energies
   */
  private record Case(String name, Runner system, double tolerance, GapPlan plan) {
    PlateauGap from(List<Integer> rungs) {
      GapPlan some = new GapPlan(plan.couplings(), false, plan.fraction(), rungs);
      return system.tolerance(tolerance).narrowSearch().gap(some).result();
    }

    @Override
    public String toString() {
      return "%s, fraction %s, to %s".formatted(name, plan.fraction(), (float) tolerance);
    }
  }

  /** A case with its infinite width, which is exactly 0 if it is closed. */
  private record Known(Case problem, Estimate width) {}

  private record Extrapolated(Known known, PlateauGap gap) {
    Coverage.Sample sample() {
      return new Coverage.Sample(
          "%s, N = %s: %s".formatted(known.problem, gap.plan().rungs(), gap.verdict()),
          Math.abs(gap.width().value() - known.width.value()),
          gap.width().error() + known.width.error());
    }

    boolean isOpen() {
      return gap.verdict() == PlateauVerdict.OPEN;
    }
  }

  @Test
  @DisplayName("The error of a finite-size width covers the Bethe ansatz in 95% of cases")
  void betheGap(Run run, Evidence evidence) {
    RandomProblems random = new RandomProblems(run.random("finite XXZ chains"));
    List<Integer> rungs =
        run.tier() == Tier.QUICK ? List.of(6, 8, 10, 12, 14) : List.of(10, 16, 24, 30, 40);
    int count = run.size(4, 9);
    IntFunction<Known> draw =
        i -> {
          // One chain from each part of the range, so that some gaps are wide for every seed.
          XxzChain chain = new XxzChain(1.2 * Math.pow(10, random.between(i, i + 1) / count));
          GapPlan plan = new GapPlan(chain.legs(), false, HALF, rungs);
          return new Known(
              of("one leg", runner(run).oneLeg(), run.size(2, i), plan),
              new Estimate(2 * chain.spinGap(), 0));
        };
    judge("XXZ chains", IntStream.range(0, count).mapToObj(draw).toList(), evidence);
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("It covers the infinite engine in 95% of cases, on ladders and effective chains")
  void infiniteEngine(Run run, Evidence evidence) {
    RandomProblems random = new RandomProblems(run.random("finite against infinite widths"));
    List<Case> cases = IntStream.range(0, 36).mapToObj(i -> draw(i, random, run)).toList();
    List<InfiniteGap> widths = cases.parallelStream().map(WidthCoverageCheck::infinite).toList();
    List<Known> known = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      InfiniteGap gap = widths.get(i);
      switch (gap.verdict()) {
        case OPEN -> known.add(new Known(cases.get(i), gap.width()));
        case CLOSED -> known.add(new Known(cases.get(i), new Estimate(0, 0)));
        case UNRESOLVED -> evidence.parameter("left out: " + cases.get(i), gap.reason());
      }
    }
    judge("ladders and effective chains", known, evidence);
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("It covers the outside widths of ladders with rungs at least as strong as the legs")
  void outsideValues(Run run, Evidence evidence) {
    List<Known> known = new ArrayList<>();
    for (ReferenceTable.Row row : ReferenceTable.named("infinite.csv").rows()) {
      Couplings j = row.couplings();
      // Weaker rungs need far more states on these lengths.
      if (j.jperp() >= j.j1()) {
        Fraction fraction = Fraction.parse(row.text("fraction"));
        GapPlan plan = new GapPlan(j, false, fraction, List.of(12, 18, 24, 36));
        known.add(
            new Known(
                of("ladder", runner(run), 1, plan),
                new Estimate(
                    row.number("to") - row.number("from"), 2 * row.number("edgeAccuracy"))));
      }
    }
    judge("infinite.csv", known, evidence);
  }

  /** In turn: chains at 1/2 and at 1/3 or 2/3, and ladders at 0 and at 1/2. */
  private static Case draw(int index, RandomProblems random, Run run) {
    double jcross = random.random().nextBoolean() ? 0 : random.between(0, 0.4);
    boolean chain = index % 4 < 2;
    double delta = chain || random.random().nextBoolean() ? 1 : random.between(0.5, 2);
    Couplings j =
        switch (index % 4) {
          case 0 -> Couplings.of(STRONG, 1, random.between(0, 1.2));
          case 1 -> Couplings.of(STRONG, 1, random.between(0.3, 1));
          case 2 -> Couplings.of(random.between(-2, 3), 1, random.between(0, 0.6));
          default -> Couplings.of(random.between(3, 10), 1, random.between(0.3, 0.8));
        };
    Fraction third = new Fraction(1 + random.random().nextInt(2), 3);
    List<List<Integer>> rungs =
        List.of(
            List.of(10, 16, 22, 28, 40),
            List.of(12, 15, 24, 33, 42),
            List.of(6, 8, 12, 14, 20),
            List.of(8, 10, 12, 16, 22));
    GapPlan plan =
        new GapPlan(
            j.withJcross(jcross).withDelta(delta),
            false,
            List.of(HALF, third, ZERO, HALF).get(index % 4),
            rungs.get(index % 4));
    return chain
        ? of("first-order chain", runner(run).effective(1), index, plan)
        : of("ladder", runner(run), index, plan);
  }

  private static InfiniteGap infinite(Case problem) {
    Filling filling = Filling.parse(problem.plan.fraction().toString());
    return problem
        .system
        .maxBondDimension(60)
        .gap(problem.plan.couplings(), filling)
        .result()
        .gap();
  }

  private static Case of(String system, Runner runner, int index, GapPlan plan) {
    double tolerance = TOLERANCES[index % TOLERANCES.length] * plan.couplings().j1();
    return new Case(system + ", " + plan.couplings(), runner, tolerance, plan);
  }

  private static Runner runner(Run run) {
    return Runner.standard().seed(run.seed()).threads(1);
  }

  private static void judge(String name, List<Known> known, Evidence evidence) {
    List<Extrapolated> all = known.parallelStream().flatMap(k -> extrapolate(k).stream()).toList();
    new Coverage(name, all.stream().map(Extrapolated::sample).toList()).judge(evidence);
    List<Extrapolated> open = all.stream().filter(Extrapolated::isOpen).toList();
    evidence.parameter("systems", known.size());
    evidence.parameter("runs that are open", open.size());
    evidence.equal("some run is open", !open.isEmpty(), true, "the widest plateaux are clear");
    evidence.equal(
        "open, but closed on the infinite system",
        open.stream()
            .filter(run -> run.known.width.value() == 0)
            .map(run -> run.sample().name())
            .toList(),
        List.of(),
        "the infinite engine");
  }

  private static List<Extrapolated> extrapolate(Known known) {
    return Triples.of(known.problem.plan.rungs()).stream()
        .map(rungs -> new Extrapolated(known, known.problem.from(rungs)))
        .toList();
  }
}
