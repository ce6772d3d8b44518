package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.effective.internal.Formulas.MENDED;
import static org.spinladder.validation.checks.effective.internal.Formulas.PRINTED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.ChainEngine;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.reports.Captions;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.internal.MathText;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.ExpressionText;
import org.spinladder.validation.checks.effective.internal.Word;

/** A4 and A5: the second-order Hamiltonian, and the paper's two forms of it. */
@Checks(Erratum.GROUP)
final class SecondOrderCheck {
  private static final String DERIVED = "the derived second order";
  private static final WeakLegs RING = new WeakLegs(8, true, 0.6, 0, 4);

  @Test
  @DisplayName("A4: the printed second order is wrong, and the corrected one is right")
  void secondOrder(Engines engines, Evidence evidence) {
    Expression derived = Derived.order(2);
    Expression printed = Printed.AT_CRITICAL_FIELD.evaluate("H2_bosons");
    Expression mended = MENDED.evaluate("H2").minus(derived);
    Table terms = termByTerm(printed, derived);
    long wrong = terms.rows().stream().filter(row -> !row.get(3).equals(MathText.of(0))).count();
    evidence.equal("corrected minus derived", mended, Expression.ZERO, DERIVED);
    evidence.equal(
        "operators whose printed coefficient is wrong", wrong, (long) terms.rows().size(), DERIVED);
    evidence.equal(
        "nearest-neighbour hopping as printed, at any H",
        Hopping.at(1, PRINTED.evaluate("H2_bosons")),
        Expression.ZERO,
        "the printed second order");
    evidence.equal(
        "the printed form is the same at H = J⊥ and 2J⊥",
        printed.equals(PRINTED.with("H = 2 Jperp").evaluate("H2_bosons")),
        false,
        "the printed second order");
    evidence.equal("coefficients whose signs agree", agreeingSigns(printed, derived), 0L, DERIVED);
    Erratum.on(
            "A4", "Second order", "The second-order effective Hamiltonian is that of Appendix A.")
        .printed(PRINTED.text("H2_bosons"))
        .derived(MENDED.text("H2"))
        .table(terms)
        .table(exponents(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(wrong == 0, mended.isZero()),
            ("At $H = Jperp$, %s of %s coefficients are wrong. The signs are opposite, the diagonal term is another, the $J1 J2$ hopping to nearest neighbours is missing, and $H$ stands in denominators, which $S^z$ conservation forbids."
                    + " Exactly: $Jperp H2 = -3/8 sum[ab] J_ab^2 (1 - m(a)) (1 - m(b)) - 1/8 sum[acb] J_ac J_cb (1 - m(c)) (T+(a) T-(b) + h.c.)$, over bonds a–b and paths a–c–b. Against ED its error falls as $x^3$; that of the printed form stays at $x^2$.")
                .formatted(wrong, terms.rows().size()));
  }

  @Test
  @DisplayName("A5: the boson and quasi-spin forms differ by a factor 2 in the J_L² part of H_A")
  void twoForms(Engines engines, Evidence evidence) {
    Expression bosons = PRINTED.evaluate("H2_bosons").withoutConstant();
    Expression difference = PRINTED.evaluate("H2_spins").minus(bosons);
    Expression mended = MENDED.evaluate("H2_spins").minus(bosons);
    Expression squares =
        PRINTED
            .evaluate("H2_A")
            .where(word -> !word.symbols().keySet().containsAll(Set.of("J1", "J2")));
    String factor =
        squares
            .minus(difference)
            .ratioTo(squares)
            .map(ExpressionText::fraction)
            .orElse("no multiple");
    evidence.equal(
        "the factor that the J_L² part of H_A lacks", factor, "2", "the printed boson form");
    evidence.equal(
        "mended minus the boson form", mended, Expression.ZERO, "the printed boson form");
    Erratum.on(
            "A5",
            "The two forms of the second order",
            "The second order in quasi-spins is the boson form rewritten.")
        .printed(PRINTED.text("H2_K", "H2_V", "H2_Z", "H2_A"))
        .formula("Derived form, from the printed boson form of A4", MENDED.text("H2_A"))
        .operator(Erratum.DIFFERENCE, difference)
        .table(energiesOfBothForms(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(difference.isZero(), mended.isZero()),
            "The two forms agree only if the $J(L)^2$ part of $H2_A$ is multiplied by %s. Neither is right: see A4."
                .formatted(factor));
  }

  private static long agreeingSigns(Expression printed, Expression derived) {
    return printed.terms().entrySet().stream()
        .filter(
            term ->
                derived
                        .terms()
                        .getOrDefault(term.getKey(), BigFraction.ZERO)
                        .multiply(term.getValue())
                        .doubleValue()
                    > 0)
        .count();
  }

  private static Table termByTerm(Expression printed, Expression derived) {
    Table table =
        Table.of(
            "Difference, term by term, at $H = Jperp$ and in units of $1/Jperp$",
            "Operator",
            "Printed",
            "Derived",
            "Printed minus derived");
    Expression unit = Expression.symbol("Jperp", 1);
    for (Word operator : ExpressionText.operators(List.of(printed, derived))) {
      Expression left = ExpressionText.coefficient(printed, operator).times(unit);
      Expression right = ExpressionText.coefficient(derived, operator).times(unit);
      table =
          table.row(
              Stream.of(ExpressionText.label(operator), left, right, left.minus(right))
                  .map(MathText::of)
                  .toArray());
    }
    return table;
  }

  /** The plateau gap is blind to any constant and any uniform field, so neither can be to blame. */
  private static Table exponents(Engines engines, Evidence evidence) {
    var exact = engines.exact(WeakLegs.ACCURACY);
    Map<String, EnergyEngine> models = new LinkedHashMap<>();
    models.put(
        "printed, in bosons", Printed.solvedBy(exact, Printed.toSecondOrder("H2_bosons"), 2));
    models.put(
        "printed, in quasi-spins", Printed.solvedBy(exact, Printed.toSecondOrder("H2_spins"), 2));
    models.put("corrected", Printed.solvedBy(exact, MENDED.evaluate("H1 + H2"), 2));
    double[] energies = RING.energies(exact);
    double[] gaps = gaps(exact);
    Table table =
        Table.of(
            "Numerical evidence: exponent of the error in $x = J1/Jperp$, against ED; " + RING,
            "Second order",
            "E(M)",
            "E(M+1) + E(M−1) − 2E(M)");
    for (Map.Entry<String, EnergyEngine> model : models.entrySet()) {
      int expected = model.getKey().equals("corrected") ? 3 : 2;
      double ofEnergy =
          WeakLegs.exponent(WeakLegs.minus(RING.energies(model.getValue()), energies));
      double ofGap = WeakLegs.exponent(WeakLegs.minus(gaps(model.getValue()), gaps));
      evidence
          .that("exponent of the energy's error, " + model.getKey(), ofEnergy)
          .isCloseTo(expected, "the first order that is missing or wrong", WeakLegs.OF_EXPONENT);
      evidence
          .that("exponent of the gap's error, " + model.getKey(), ofGap)
          .isCloseTo(expected, "the first order that is missing or wrong", WeakLegs.OF_EXPONENT);
      table = table.row(model.getKey(), Decimals.rounded(ofEnergy, 3), Decimals.rounded(ofGap, 3));
    }
    return table;
  }

  private static double[] gaps(EnergyEngine engine) {
    double[] middle = RING.energies(engine);
    return WeakLegs.minus(
        WeakLegs.minus(RING.inSector(RING.sz() + 1).energies(engine), middle),
        WeakLegs.minus(middle, RING.inSector(RING.sz() - 1).energies(engine)));
  }

  private static Table energiesOfBothForms(Engines engines, Evidence evidence) {
    Ladder ring = RING.ladder(0.2);
    ChainEngine exact = engines.exact(1e-12);
    Expression mendedForm =
        PRINTED.evaluate("H1").plus(MENDED.with("H = Jperp").evaluate("H2_spins"));
    Table table =
        Table.of(
            "Numerical evidence: lowest energies at $H = Jperp$ with one constant for all; "
                + Captions.of(ring),
            "M",
            "Bosons",
            "Quasi-spins",
            "Quasi-spins, mended");
    for (int sz : List.of(2, 3, 6)) {
      double bosons =
          WeakLegs.converged(
              Printed.solvedBy(exact, Printed.toSecondOrder("H2_bosons"), 2)
                  .solve(ring, Sector.sz(sz)));
      double spins =
          WeakLegs.converged(
              Printed.solvedBy(exact, Printed.toSecondOrder("H2_spins"), 2)
                  .solve(ring, Sector.sz(sz)));
      Energy mended = Printed.solvedBy(exact, mendedForm, 2).solve(ring, Sector.sz(sz));
      evidence
          .that("mended, M = " + sz, mended)
          .isCloseTo(bosons, "ED of the boson form", within(1e-10, "only rounding remains"));
      evidence
          .that("distance as printed, M = " + sz, Math.abs(spins - bosons))
          .isAtLeast(1e-6, "far above rounding", within(0, "a bound"));
      table = table.row(sz, bosons, spins, mended.energy());
    }
    return table;
  }
}
