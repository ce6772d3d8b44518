package org.spinladder.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.spectroscopy.Crossing;
import org.spinladder.exactdiag.spectroscopy.LevelSpectroscopy;
import org.spinladder.exactdiag.spectroscopy.LevelSpectroscopy.Family;
import org.spinladder.exactdiag.spectroscopy.NamedLevel;
import org.spinladder.exactdiag.spectroscopy.Transition;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinChain;
import org.spinladder.perturbation.EffectiveHamiltonian;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder crossing}: level spectroscopy on rings. */
@Command(
    name = "crossing",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Finds where two levels of a ring cross, and extrapolates that point in 1/N^2.",
    footerHeading = "%n",
    footer = {
      "A level is dimer, neel or doublet (of a half-filled chain), or a list of labels: m=1/2",
      "(share of saturation), sz=1 or sz=+-1 (above that), k=pi, parity=, reflection=, flip=",
      "(even or odd), n=2 (second lowest).",
      "",
      "Examples:",
      "  ladder crossing --leg --rungs 12,14,16 --vary j2 --min 0.1 --max 0.4",
      "  ladder crossing --effective 1 --rungs 8,12,16 --alpha 0.025pi \\",
      "      --vary beta --min 0.05pi --max 0.12pi",
      "  ladder crossing --rungs 6,8 --j1 0.1 --vary j2 --min 0.01 --max 0.045 \\",
      "      --first dimer,m=1/2 --second doublet,m=1/2"
    })
final class CrossingCommand implements Callable<Integer> {
  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      required = true,
      order = 1,
      description = "Sizes of the rings (required); a limit needs two or more.")
  List<Integer> sizes;

  @Option(
      names = "--vary",
      paramLabel = "name",
      required = true,
      order = 2,
      description = "jperp, j1, j2, jcross, delta, alpha or beta (required).")
  Parameter varied;

  @Option(
      names = "--min",
      paramLabel = "x",
      required = true,
      order = 3,
      description = "Its lowest value (required).")
  String min;

  @Option(
      names = "--max",
      paramLabel = "x",
      required = true,
      order = 4,
      description = "Its highest value (required).")
  String max;

  @Option(
      names = "--first",
      paramLabel = "level",
      order = 5,
      description = "One level (default on a chain: dimer).")
  @Nullable String first;

  @Option(
      names = "--second",
      paramLabel = "level",
      order = 6,
      description = "The other (default on a chain: doublet).")
  @Nullable String second;

  @Mixin CouplingOptions couplings;

  @Option(names = "--periodic", order = 18, description = "Always on.")
  boolean periodic;

  @Option(
      names = "--effective",
      paramLabel = "n",
      order = 19,
      description = "Solve the effective chain of order n.")
  @Nullable Integer order;

  @Option(
      names = "--leg",
      order = 20,
      description = "Solve a single leg: a chain of N spins with j1, j2 and delta.")
  boolean leg;

  @Mixin ToleranceOption tolerance;
  @Mixin RunOptions run;

  @Override
  public Integer call() {
    if (sizes.isEmpty()) {
      throw new RefusedException("--rungs needs one or more sizes, such as 12,14,16.");
    }
    requireOneKindOfRing();
    DoubleFunction<Couplings> at = couplings.varying(varied);
    double lowest = varied.read("--min", min);
    double highest = varied.read("--max", max);
    NamedLevel one = first == null ? NamedLevel.DIMER : NamedLevel.parse(first);
    NamedLevel other = second == null ? NamedLevel.DOUBLET : NamedLevel.parse(second);
    ExactDiagonalization exact =
        tolerance.exact(at.apply(Math.abs(lowest) > Math.abs(highest) ? lowest : highest), run);
    return run.print(
        run.watching(
            progress -> {
              CrossingProgress steps = new CrossingProgress(progress, sizes);
              return search(
                  new LevelSpectroscopy(exact.progress(steps), one, other, lowest, highest),
                  (size, x) -> {
                    steps.reach(size, varied + " = " + Digits.brief(x) + varied.unit());
                    return Ladder.ring(size, at.apply(x));
                  });
            }));
  }

  private void requireOneKindOfRing() {
    if (leg && order != null) {
      throw new RefusedException("Give either --leg or --effective, not both.");
    }
    if (leg
        && (couplings.joinsTheLegs() || varied == Parameter.JPERP || varied == Parameter.JCROSS)) {
      throw new RefusedException("A single --leg has neither jperp nor jcross.");
    }
    if (!leg && order == null && (first == null || second == null)) {
      throw new RefusedException(
          "Name the ladder's two levels with --first and --second, or take a chain with --leg or --effective.");
    }
  }

  private CrossingResult search(LevelSpectroscopy levels, Family<Ladder> ladders) {
    Function<Ladder, SpinChain> chainOf =
        order == null ? CrossingCommand::oneLeg : EffectiveHamiltonian.toOrder(order)::chain;
    Family<SpinChain> chains = (size, x) -> chainOf.apply(ladders.at(size, x));
    boolean onChains = leg || order != null;
    if (sizes.size() == 1) {
      int size = sizes.get(0);
      Crossing only =
          onChains
              ? levels.ofChain(x -> chains.at(size, x))
              : levels.ofLadder(x -> ladders.at(size, x));
      return new CrossingResult(levels, varied, List.of(only), null);
    }
    Transition limit = onChains ? levels.ofChains(sizes, chains) : levels.ofLadders(sizes, ladders);
    return new CrossingResult(levels, varied, limit.crossings(), limit);
  }

  private static SpinChain oneLeg(Ladder ring) {
    Couplings j = ring.couplings();
    int spins = ring.rungs();
    List<OperatorString> terms = new ArrayList<>();
    for (int i = 0; i < spins; i++) {
      terms.addAll(OperatorString.exchange(j.j1(), j.delta(), i, (i + 1) % spins));
      terms.addAll(OperatorString.exchange(j.j2(), j.delta(), i, (i + 2) % spins));
    }
    return new SpinChain(spins, terms, true);
  }
}
