package org.spinladder.validation.checks.infinite;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.RandomProblems;

/** Holds the errors of widths and energies against their true distance, on seeded sets. */
@Checks("The error bars of the infinite ladder are honest")
final class InfiniteErrorBarCheck {
  private static final int[] CAPS = {6, 8, 12, 16, 24};
  private static final double[] TOLERANCES = {1e-2, 1e-3, 1e-4};

  /** Of the closed forms, whose sums cancel. */
  private static final double ROUNDING = 1e-12;

  /** Where no closed form exists, the truth is taken from this many states. */
  private static final int REFERENCE_CAP = 90;

  @Test
  @DisplayName("The error of a width covers the Bethe ansatz in 95% of runs, also under a low cap")
  void widths(Run run, Engines engines, Evidence evidence) {
    RandomProblems random = new RandomProblems(run.random("error of a width"));
    IntFunction<KnownPlateau> draw =
        i -> {
          XxzChain chain = new XxzChain(random.between(1.3, 5));
          return i % 2 == 0 ? KnownPlateau.ofLegs(chain) : KnownPlateau.ofQuasiSpins(chain, 20);
        };
    List<KnownPlateau> known = IntStream.range(0, run.size(20, 100)).mapToObj(draw).toList();
    coverage("widths under a cap", known.size(), i -> cappedWidth(known.get(i), cap(i), engines))
        .judge(evidence);
    if (run.tier() != Tier.QUICK) {
      coverage("widths by default", 40, i -> width(known.get(i), "default", engines.infinite()))
          .judge(evidence);
    }
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("The same holds for frustrated ladders under a cap, against a far larger one")
  void widthsOfLadders(Run run, Engines engines, Evidence evidence) {
    RandomProblems random = new RandomProblems(run.random("error of a ladder's width"));
    List<InfiniteProblem> ladders = IntStream.range(0, 8).mapToObj(i -> gapped(i, random)).toList();
    List<KnownPlateau> known =
        Stream.concat(
                Stream.of(KnownPlateau.HALDANE),
                ladders.parallelStream().map(ladder -> reference(ladder, engines, evidence)))
            .toList();
    coverage(
            "widths of ladders under a cap",
            known.size() * CAPS.length,
            i -> cappedWidth(known.get(i / CAPS.length), cap(i), engines))
        .judge(evidence);
  }

  @Test
  @DisplayName(
      "The error of an energy covers the Bethe ansatz in 95% of runs, also under a low cap")
  void energies(Run run, Engines engines, Evidence evidence) {
    RandomProblems random = new RandomProblems(run.random("error of an infinite energy"));
    List<XxzChain> chains =
        Stream.generate(() -> new XxzChain(random.between(-0.9, 3)))
            .limit(run.size(20, 200))
            .toList();
    coverage(
            "energies under a cap",
            chains.size(),
            i ->
                energy(chains.get(i), "cap " + cap(i), engines.infinite().maxBondDimension(cap(i))))
        .judge(evidence);
    if (run.tier() == Tier.QUICK) {
      return;
    }
    coverage(
            "energies with a tolerance",
            chains.size(),
            i -> {
              double asked = TOLERANCES[i % TOLERANCES.length];
              return energy(chains.get(i), "tolerance " + asked, engines.infinite(asked));
            })
        .judge(evidence);
  }

  private static Coverage coverage(String name, int runs, IntFunction<Coverage.Sample> run) {
    return new Coverage(name, IntStream.range(0, runs).parallel().mapToObj(run).toList());
  }

  private static int cap(int run) {
    return CAPS[run % CAPS.length];
  }

  /** In turn in the phase of rung singlets and on the 1/2 plateau of strong rungs. */
  private static InfiniteProblem gapped(int index, RandomProblems random) {
    double j1 = index % 2 == 0 ? random.between(0.3, 0.8) : random.between(0.1, 0.3);
    double ratio = index % 2 == 0 ? random.between(0, 0.4) : random.between(0.5, 0.65);
    return InfiniteProblem.of(Couplings.of(1, j1, ratio * j1), index % 2 == 0 ? "0" : "1/2");
  }

  /** A tolerance that is out of reach takes the analysis up to the cap. */
  private static KnownPlateau reference(
      InfiniteProblem ladder, Engines engines, Evidence evidence) {
    InfiniteGap gap =
        ladder.gap(
            InfiniteGapSolver.of(engines.infinite().maxBondDimension(REFERENCE_CAP))
                .tolerance(1e-6));
    String source = "this engine with up to " + REFERENCE_CAP + " states";
    evidence.equal("reference at " + ladder, gap.verdict(), PlateauVerdict.OPEN, source);
    return new KnownPlateau(
        ladder, gap.lower().field().value(), gap.upper().field().value(), 0, source);
  }

  private static Coverage.Sample cappedWidth(KnownPlateau known, int cap, Engines engines) {
    return width(known, "cap " + cap, engines.infinite().maxBondDimension(cap));
  }

  private static Coverage.Sample width(KnownPlateau known, String settings, InfiniteEngine engine) {
    InfiniteGap gap = known.problem().gap(engine);
    return new Coverage.Sample(
        "%s, %s: %s, against %s"
            .formatted(known.problem(), settings, gap.verdict(), known.source()),
        Math.abs(gap.width().value() - known.width()),
        gap.width().error() + 2 * known.accuracy() + ROUNDING);
  }

  private static Coverage.Sample energy(XxzChain chain, String settings, InfiniteEngine engine) {
    InfiniteProblem problem = InfiniteProblem.of(chain.legs(), "0");
    Energy state = problem.state(engine);
    return new Coverage.Sample(
        problem + ", " + settings,
        Math.abs(state.energy() - 2 * chain.energy()),
        state.error() + ROUNDING);
  }
}
