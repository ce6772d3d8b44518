package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.Series;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.effective.internal.Expression;

/** The vacuum energy and the two dispersions, against closed forms and against ED. */
@Checks(DerivationCheck.GROUP)
final class SeriesCheck {
  private static final String CLOSED_FORM = "closed form";

  @Test
  @DisplayName("The vacuum energy at J2 = 0 is -3/4 - 3x²/8 - 3x³/16 + 3x⁴/128 + 45x⁵/256")
  void vacuum(Evidence evidence) {
    Expression plain =
        Derived.sum(EffectiveHamiltonian.toOrder(5).vacuumEnergy())
            .where(word -> !word.symbols().containsKey("J2"));
    evidence.equal(
        "to fifth order at J2 = 0", plain, DEFINITIONS.evaluate("plain_vacuum"), CLOSED_FORM);
    evidence.equal(
        "to third order at any J2",
        Derived.sum(EffectiveHamiltonian.toOrder(3).vacuumEnergy()),
        DEFINITIONS.evaluate("vacuum"),
        CLOSED_FORM);
  }

  @Test
  @DisplayName("The triplon and singlon dispersions equal their closed forms")
  void dispersions(Evidence evidence) {
    evidence.equal(
        "triplon to second order, z = exp(ik)",
        Derived.sum(EffectiveHamiltonian.toOrder(2).triplonDispersion()),
        DEFINITIONS.evaluate("triplon"),
        CLOSED_FORM);
    evidence.equal(
        "singlon to fifth order, z = exp(ik)",
        Derived.sum(EffectiveHamiltonian.toOrder(5).singlonDispersion()),
        DEFINITIONS.evaluate("singlon"),
        "closed form, which is exact: no order above the first may add to it");
  }

  @Test
  @DisplayName(
      "Against ED at every momentum, the singlon band is exact and the triplon's error is of the next order")
  void bandsAgainstExact(Engines engines, Evidence evidence) {
    EnergyEngine exact = engines.exact(WeakLegs.ACCURACY);
    WeakLegs ring = new WeakLegs(Band.RUNGS, true, 0.6, 0, 1);
    evidence.parameter("ladder", ring);
    List<Couplings> couplings =
        Arrays.stream(WeakLegs.x()).mapToObj(x -> ring.ladder(x).couplings()).toList();
    List<Band> triplons = couplings.stream().map(each -> Band.ofTriplon(exact, each)).toList();
    for (int order = 1; order <= 4; order++) {
      expectNextOrder(order, triplons, couplings, evidence);
    }
    Couplings strong = Couplings.of(1, 0.9, -0.4);
    Series singlon = EffectiveHamiltonian.toOrder(4).singlonDispersion();
    evidence
        .that(
            "the singlon's largest error at couplings (1, 0.9, -0.4)",
            largestError(singlon, Band.ofSinglon(exact, strong), strong))
        .isCloseTo(0, "ED", within(1e-12, "only rounding remains"));
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName(
      "From the fifth order to the highest, the triplon's error at J2 = 0 is of the next order")
  void highestOrders(Engines engines, Evidence evidence) {
    // Eight times the usual x lifts x⁸ clear of ED's accuracy, and leaves the slopes as they are.
    List<Couplings> couplings =
        Arrays.stream(WeakLegs.x()).mapToObj(x -> Couplings.of(1, 8 * x, 0)).toList();
    List<Band> triplons =
        couplings.stream()
            .map(each -> Band.ofTriplon(engines.exact(WeakLegs.ACCURACY), each))
            .toList();
    for (int order = 5; order <= EffectiveHamiltonian.MAX_ORDER; order++) {
      expectNextOrder(order, triplons, couplings, evidence);
    }
  }

  private static void expectNextOrder(
      int order, List<Band> triplons, List<Couplings> couplings, Evidence evidence) {
    Series series = EffectiveHamiltonian.toOrder(order).triplonDispersion();
    double[] errors =
        IntStream.range(0, couplings.size())
            .mapToDouble(i -> largestError(series, triplons.get(i), couplings.get(i)))
            .toArray();
    evidence
        .that(
            "exponent of the triplon's largest error at order " + order, WeakLegs.exponent(errors))
        .isCloseTo(order + 1, "the first order left out", WeakLegs.OF_EXPONENT);
  }

  private static double largestError(Series series, Band band, Couplings couplings) {
    return IntStream.range(0, band.energies().size())
        .mapToDouble(
            q -> Math.abs(series.at(couplings, Band.waveNumber(q)) - band.energies().get(q)))
        .max()
        .orElseThrow();
  }
}
