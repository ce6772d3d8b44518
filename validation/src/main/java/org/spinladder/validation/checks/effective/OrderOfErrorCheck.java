package org.spinladder.validation.checks.effective;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Ladder;
import org.spinladder.model.SpinChain;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.effective.internal.Expression;

/** The proof that the expansion is right: against the real ladder, each order gains a power. */
@Checks(DerivationCheck.GROUP)
final class OrderOfErrorCheck {
  private static final int ORDERS = 4;

  /** The shortest on which the fourth order consists of bulk and edge terms alone. */
  private static final int RUNGS = 2 * ORDERS + 1;

  /**
   * The error is the root mean square over this many of the lowest levels. That of a single level
   * changes sign with J2/J1, and near such a zero it falls faster than its order says.
   */
  private static final int LEVELS = 4;

  private static final Expression PRINTED_DENSITY = Printed.toSecondOrder("H2_spins");

  /** One curve of errors over x. */
  private record Errors(WeakLegs ladder, String model, int expected, List<Double> values) {
    double exponent() {
      return WeakLegs.exponent(values.stream().mapToDouble(value -> value).toArray());
    }
  }

  @Test
  @DisplayName(
      "Against ED the error of order n falls as x^(n+1); the paper's second order stays at x²")
  void errorFallsWithTheOrder(Engines engines, Run run, Evidence evidence) {
    List<WeakLegs> ladders = new ArrayList<>();
    for (boolean periodic : List.of(true, false)) {
      for (double j2 : List.of(0.0, 0.3, 0.6, 1.5)) {
        // M = 0 has a single level, and in M = N − 1 the first order is already exact.
        for (int sz = run.size(4, 1); sz <= RUNGS - 2; sz++) {
          ladders.add(new WeakLegs(RUNGS, periodic, j2, 0, sz));
        }
      }
    }
    List<Errors> all = measure(ladders, engines, evidence);
    evidence.show(summary(all, ladders));
  }

  @Test
  @DisplayName("The error falls as x^(n+1) with jcross too, and on ladders shorter than a cluster")
  void diagonalsAndShortLadders(Engines engines, Evidence evidence) {
    List<WeakLegs> ladders = new ArrayList<>();
    for (boolean periodic : List.of(true, false)) {
      for (int rungs : List.of(3, 4, 5, 6, RUNGS)) {
        ladders.add(new WeakLegs(rungs, periodic, 0.6, -0.5, rungs / 2));
      }
    }
    measure(ladders, engines, evidence);
  }

  private static List<Errors> measure(List<WeakLegs> ladders, Engines engines, Evidence evidence) {
    evidence.parameter("x = J1/J⊥", Arrays.toString(WeakLegs.x()));
    List<EffectiveHamiltonian> orders =
        IntStream.rangeClosed(1, ORDERS).mapToObj(EffectiveHamiltonian::toOrder).toList();
    List<Errors> all =
        ladders.parallelStream()
            .flatMap(ladder -> errors(ladder, orders, engines).stream())
            .toList();
    Table exponents = Table.of("Fitted exponents", "Ladder", "Model", "Exponent");
    for (Errors errors : all) {
      double exponent = errors.exponent();
      evidence
          .that("exponent of " + errors.model() + ", " + errors.ladder(), exponent)
          .isCloseTo(
              errors.expected(), "the first order that is missing or wrong", WeakLegs.OF_EXPONENT);
      exponents = exponents.row(errors.ladder(), errors.model(), Decimals.rounded(exponent, 4));
    }
    evidence.attach(exponents);
    return all;
  }

  private static List<Errors> errors(
      WeakLegs ladder, List<EffectiveHamiltonian> orders, Engines engines) {
    ExactDiagonalization exact = engines.exact(WeakLegs.ACCURACY);
    List<List<Level>> truth =
        Arrays.stream(WeakLegs.x())
            .mapToObj(x -> exact.levels(ladder.ladder(x), ladder.sector(), LEVELS))
            .toList();
    List<Errors> curves = new ArrayList<>();
    for (EffectiveHamiltonian each : orders) {
      curves.add(
          new Errors(
              ladder,
              "order " + each.order(),
              each.order() + 1,
              distances(truth, ladder, each::chain, exact)));
    }
    // The paper has neither edge terms nor diagonals, so it is held only to rings without them.
    if (ladder.periodic() && ladder.jcross() == 0) {
      Function<Ladder, SpinChain> printed = ring -> Printed.chain(PRINTED_DENSITY, 2, ring);
      curves.add(
          new Errors(ladder, "order 2 as printed", 2, distances(truth, ladder, printed, exact)));
    }
    return curves;
  }

  /** At each x, how far the lowest levels of a chain lie from those of the ladder. */
  private static List<Double> distances(
      List<List<Level>> truth,
      WeakLegs ladder,
      Function<Ladder, SpinChain> chain,
      ExactDiagonalization exact) {
    List<Double> distances = new ArrayList<>();
    for (int i = 0; i < truth.size(); i++) {
      List<Level> expected = truth.get(i);
      List<Level> levels =
          exact.levels(
              chain.apply(ladder.ladder(WeakLegs.x()[i])), ladder.sz(), QuantumNumbers.ANY, LEVELS);
      distances.add(
          rootMeanSquare(
              IntStream.range(0, levels.size())
                  .mapToDouble(
                      n ->
                          WeakLegs.converged(levels.get(n))
                              - WeakLegs.converged(expected.get(n)))));
    }
    return distances;
  }

  private static double rootMeanSquare(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
  }

  private static Section summary(List<Errors> all, List<WeakLegs> ladders) {
    Figure figure =
        Figure.of(
            "Error of the effective Hamiltonians against ED",
            Axis.log("x = J1/J⊥")
                .column("j1OverJperp")
                .ticks(Map.of(0.005, "0.005", 0.01, "0.01", 0.02, "0.02")),
            Axis.log("energy error / J⊥").column("energyError"));
    Table table =
        Table.of("Fitted exponent of the error", "Model", "Cases", "Expected", "Lowest", "Highest");
    for (String model : all.stream().map(Errors::model).distinct().toList()) {
      List<Errors> curves = all.stream().filter(errors -> errors.model().equals(model)).toList();
      double[] typical =
          IntStream.range(0, WeakLegs.x().length)
              .mapToDouble(
                  i ->
                      rootMeanSquare(curves.stream().mapToDouble(errors -> errors.values().get(i))))
              .toArray();
      figure =
          figure.lineAndPoints(
              model + ": slope " + Decimals.rounded(WeakLegs.exponent(typical), 3),
              WeakLegs.x(),
              typical);
      var fits = curves.stream().mapToDouble(Errors::exponent).summaryStatistics();
      table =
          table.row(
              model,
              curves.size(),
              curves.get(0).expected(),
              Decimals.rounded(fits.getMin(), 3),
              Decimals.rounded(fits.getMax(), 3));
    }
    String caption =
        "Root mean square of the error in the lowest %s levels, over rings and open ladders of %s rungs, J2/J1 = %s and M = %s. The paper's printed second order is on the rings, at H = J⊥."
            .formatted(LEVELS, RUNGS, listed(ladders, WeakLegs::j2), listed(ladders, WeakLegs::sz));
    return Section.titled("Effective Hamiltonians").figure(figure, caption).table(table);
  }

  private static String listed(List<WeakLegs> ladders, ToDoubleFunction<WeakLegs> value) {
    return ladders.stream()
        .mapToDouble(value)
        .distinct()
        .mapToObj(Decimals::of)
        .collect(joining(", "));
  }
}
