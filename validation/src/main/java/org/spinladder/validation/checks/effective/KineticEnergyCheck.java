package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;
import static org.spinladder.validation.checks.effective.internal.Formulas.MENDED;
import static org.spinladder.validation.checks.effective.internal.Formulas.PRINTED;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.internal.MathText;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.effective.internal.Expression;

/** A6 and A7: how the second order tells triplons from singlons. */
@Checks(Erratum.GROUP)
final class KineticEnergyCheck {
  private static final String DERIVED = "the derived second order";

  /** J1/J⊥: small, so that the second order is all of the difference between the two bands. */
  private static final double X = 0.002;

  private static final Tolerance THIRD_ORDER =
      within(10 * X, "the third order is smaller by x, times a coefficient below ten");

  @Test
  @DisplayName(
      "A6: the asymmetric term lowers second-neighbour hopping at 1/3 and raises it at 2/3")
  void asymmetricHopping(Engines engines, Evidence evidence) {
    Expression t1 = Hopping.at(1, Derived.upTo(2));
    Expression t2 = Hopping.at(2, Derived.upTo(2));
    Expression printed = Hopping.at(2, Printed.AT_CRITICAL_FIELD.evaluate("H_MF"));
    Expression derived = Hopping.slope(t2).times(DEFINITIONS.evaluate("n - 1/2"));
    evidence.equal("t1", t1, MENDED.evaluate("t1"), DERIVED);
    evidence.equal("t2", t2, MENDED.evaluate("t2"), DERIVED);
    Couplings any = Couplings.of(1, 0.1, 0.06);
    boolean sameSign = true;
    for (int thirds : List.of(1, 2)) {
      double ours = Math.signum(Hopping.value(derived, any, thirds / 3.0));
      double theirs = Math.signum(Hopping.value(printed, any, thirds / 3.0));
      evidence.equal(
          "signs at n = " + thirds + "/3, printed and derived",
          List.of(theirs, ours),
          thirds == 1 ? List.of(1.0, -1.0) : List.of(-1.0, 1.0),
          DERIVED);
      sameSign &= ours == theirs;
    }
    Expression ratioSlope = Hopping.slope(t2).times(t1).minus(Hopping.slope(t1).times(t2));
    evidence.equal(
        "t1² d(t2/t1)/dn",
        ratioSlope,
        DEFINITIONS.evaluate("J1 (J1^2 - 2 J2^2)/(16 Jperp)"),
        DERIVED);
    Erratum.on(
            "A6",
            "Hopping at 1/3 and 2/3",
            "The asymmetric term adds to the second-neighbour hopping at 1/3 and subtracts from it at 2/3.")
        .printed(
            PRINTED.text("J1''", "H_MF")
                + "\nso at $H = Jperp$ it adds to $t2$: "
                + MathText.of(printed))
        .derived(
            MENDED.text("t1", "t2")
                + "\nso the part of $t2$ that is odd about $n = 1/2$ is: "
                + MathText.of(derived)
                + "\nand "
                + MathText.of("t1^2 (d/(d n)) (t2/t1) = " + ratioSlope))
        .difference(MathText.of(printed.minus(derived)))
        .table(hoppingFromBands(engines, evidence, t1, t2))
        .publish(
            evidence,
            Erratum.verdict(sameSign, t2.equals(MENDED.evaluate("t2"))),
            "The reverse holds: $t2 = J2/2 - (1 - n) J1^2/(8 Jperp)$ is lower at 1/3 than at 2/3. But $t1 = J1/2 - (1 - n) J1 J2/(4 Jperp)$ moves too, and the shift of $t2/t1$ changes sign at $J2/J1 = 1/sqrt2$.");
  }

  @Test
  @DisplayName("A7: at its bottom the triplon band is more curved than the singlon band")
  void curvature(Engines engines, Evidence evidence) {
    EffectiveHamiltonian second = EffectiveHamiltonian.toOrder(2);
    Expression eps = DEFINITIONS.evaluate("eps");
    Expression difference =
        alongK(Derived.sum(second.triplonDispersion()))
            .minus(
                alongK(Derived.sum(second.singlonDispersion()))
                    .times(DEFINITIONS.evaluate("1 - eps/Jperp")));
    evidence.equal(
        "the triplon's velocity minus (1 − ε/J⊥) times the singlon's",
        difference,
        Expression.ZERO,
        DERIVED);
    evidence.equal(
        "the singlon's velocity",
        alongK(Derived.sum(second.singlonDispersion())),
        alongK(eps),
        DERIVED);
    Gains gains = gainsFromBands(engines, evidence);
    Erratum.on("A7", "Triplon and singlon", "The triplon has more kinetic energy than the singlon.")
        .printed(
            "The paper measures it by $t' = sum[L] L^2 t_L$, the curvature at the bottom of the band, and states in words that $t'(triplon) > t'(singlon)$.")
        .derived(
            DEFINITIONS.text("triplon", "singlon")
                + "\nwith $eps = J1 cos k + J2 cos 2 k$, so $(d/(d k)) triplon = (1 - eps/Jperp) (d/(d k)) singlon$")
        .formula(
            "Difference between the two sides of that relation, from the derived series",
            MathText.of(difference))
        .table(gains.table())
        .publish(
            evidence,
            Erratum.verdict(gains.lighter() && difference.isZero(), false),
            "It holds for the curvature at the bottom of the band, by the factor $1 + abs(eps_min)/Jperp$. It does not hold for the width: with $J2 > 0$ the triplon band is the narrower. The paper's own printed second order would make the singlon band the more curved.");
  }

  /** How the two bands compare, and whether the triplon's is the more curved in every row. */
  private record Gains(Table table, boolean lighter) {}

  private static Gains gainsFromBands(Engines engines, Evidence evidence) {
    Table table =
        Table.of(
            "Numerical evidence: (triplon/singlon − 1)/x from ED bands of a ring, N = %s, $x = J1/Jperp$ = %s"
                .formatted(Band.RUNGS, X),
            "$J2/J1$",
            "Curvature, ED",
            "$abs(eps_min)/J1$",
            "Curvature, printed $H2$",
            "Width, ED");
    boolean lighter = true;
    for (double ratio : List.of(0.0, 0.6, 1.0)) {
      Couplings couplings = Couplings.of(1, X, ratio * X);
      Band triplon = Band.ofTriplon(engines.exact(WeakLegs.ACCURACY), couplings);
      Band singlon = Band.ofSinglon(engines.exact(WeakLegs.ACCURACY), couplings);
      double gain = (triplon.curvatureAtBottom() / singlon.curvatureAtBottom() - 1) / X;
      double printed =
          (printedBand(couplings, 0).curvatureAtBottom()
                      / printedBand(couplings, 1).curvatureAtBottom()
                  - 1)
              / X;
      double wider = (triplon.width() / singlon.width() - 1) / X;
      evidence
          .that("gain in curvature over x, J2/J1 = " + ratio, gain)
          .isCloseTo(singlon.depth() / X, "$abs(eps_min)/J1$", THIRD_ORDER);
      evidence
          .that("gain in width over x, J2/J1 = " + ratio, wider)
          .isCloseTo(
              (singlon.depth() - singlon.width() / 2) / X, "−(ε_max + ε_min)/(2 J1)", THIRD_ORDER);
      evidence
          .that("gain in curvature with the printed H2, J2/J1 = " + ratio, printed)
          .isAtMost(0, "its signs are opposite", within(0, "a bound"));
      table =
          table.row(
              ratio,
              Decimals.rounded(gain, 3),
              Decimals.rounded(singlon.depth() / X, 3),
              Decimals.rounded(printed, 3),
              Decimals.rounded(wider, 2));
      lighter &= gain > 0;
    }
    return new Gains(table, lighter);
  }

  /** The derivative in k, over i. */
  private static Expression alongK(Expression band) {
    return band.mapped(
        word -> Expression.of(word).times(new BigFraction(word.symbols().getOrDefault("z", 0))));
  }

  private static Band printedBand(Couplings couplings, double filling) {
    Expression density = Printed.toSecondOrder("H2_bosons");
    return Band.ofHopping(
        distance -> Hopping.value(Hopping.at(distance, density), couplings, filling));
  }

  /** At n = 0 and n = 1 the mean field is exact, and the hopping can be read off one band. */
  private static Table hoppingFromBands(
      Engines engines, Evidence evidence, Expression t1, Expression t2) {
    Table table =
        Table.of(
            "Numerical evidence: change from n = 0 to n = 1, from ED bands of a ring, N = %s, $x = J1/Jperp$ = %s"
                .formatted(Band.RUNGS, X),
            "$J2/J1$",
            "$Δ t2/x^2$, ED",
            "Derived",
            "$Δ (t2/t1)/x$, ED",
            "Derived");
    for (double ratio : List.of(0.3, 0.6, 0.8, 1.0)) {
      Couplings couplings = Couplings.of(1, X, ratio * X);
      Band empty = Band.ofTriplon(engines.exact(WeakLegs.ACCURACY), couplings);
      Band full = Band.ofSinglon(engines.exact(WeakLegs.ACCURACY), couplings);
      DoubleUnaryOperator ratioAt =
          n -> Hopping.value(t2, couplings, n) / Hopping.value(t1, couplings, n);
      double change = (full.hopping(2) - empty.hopping(2)) / (X * X);
      double shift = (full.hopping(2) / full.hopping(1) - empty.hopping(2) / empty.hopping(1)) / X;
      double derivedChange = Hopping.value(Hopping.slope(t2), couplings, 0) / (X * X);
      double derivedShift = (ratioAt.applyAsDouble(1) - ratioAt.applyAsDouble(0)) / X;
      evidence
          .that("Δt2/x², J2/J1 = " + ratio, change)
          .isCloseTo(derivedChange, DERIVED, THIRD_ORDER);
      evidence
          .that("Δ(t2/t1)/x, J2/J1 = " + ratio, shift)
          .isCloseTo(derivedShift, DERIVED, THIRD_ORDER);
      table =
          table.row(
              ratio,
              Decimals.rounded(change, 3),
              Decimals.rounded(derivedChange, 3),
              Decimals.rounded(shift, 3),
              Decimals.rounded(derivedShift, 3));
    }
    return table;
  }
}
