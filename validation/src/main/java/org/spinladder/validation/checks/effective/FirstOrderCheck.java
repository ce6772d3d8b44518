package org.spinladder.validation.checks.effective;

import static java.util.stream.Collectors.joining;
import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;
import static org.spinladder.validation.checks.effective.internal.Formulas.PRINTED;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.effective.internal.Density;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.Word;

/** A3 and A8: the first-order chain and its dimer state. */
@Checks(Erratum.GROUP)
final class FirstOrderCheck {
  private static final String DERIVED = "the derived first order";
  private static final int DIMER_RUNGS = 8;

  @Test
  @DisplayName("A3: the first order is an XXZ chain in the bulk, and open ends add fields")
  void xxzChain(Engines engines, Evidence evidence) {
    Expression derived = Derived.upTo(1).withoutConstant();
    Expression difference = PRINTED.evaluate("H1").minus(derived);
    Expression edge = Derived.sum(EffectiveHamiltonian.toOrder(1).edge()).withoutConstant();
    evidence.equal("printed minus derived", difference, Expression.ZERO, DERIVED);
    evidence.equal(
        "the edge terms at an end on rung j",
        edge,
        DEFINITIONS.evaluate("-(J1 + J2)/4 Tz(j) - J2/4 Tz(j+1)"),
        "each bond that is cut takes a field J/4 with it");
    Erratum.on(
            "A3",
            "First order",
            "To first order the quasi-spins form an XXZ chain with $J^x = J(L)$ and $J^z = J(L)/2$, in the field $H - Jperp - (J1 + J2)/2$.")
        .printed(PRINTED.text("H1_K", "H1_V", "H1_Z"))
        .operator(Erratum.DERIVED_FORM, derived)
        .operator(Erratum.DIFFERENCE, difference)
        .operator("What an open end on rung $j$ adds", edge)
        .table(exponents(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(difference.isZero(), false),
            "It holds term by term in the bulk. Open ends add edge fields, which break quasi-spin inversion already at this order.");
  }

  private static Table exponents(Engines engines, Evidence evidence) {
    Table table =
        Table.of(
            "Numerical evidence: exponent of the error in $x = J1/Jperp$, against ED",
            "Ladder",
            "Printed",
            "Derived");
    var exact = engines.exact(WeakLegs.ACCURACY);
    for (boolean periodic : List.of(true, false)) {
      WeakLegs ladder = new WeakLegs(8, periodic, 0.6, 0, 4);
      double[] truth = ladder.energies(exact);
      double printed =
          WeakLegs.exponent(
              WeakLegs.minus(
                  ladder.energies(Printed.solvedBy(exact, PRINTED.evaluate("H1"), 1)), truth));
      double ours =
          WeakLegs.exponent(
              WeakLegs.minus(
                  ladder.energies(EffectiveHamiltonian.toOrder(1).solvedBy(exact)), truth));
      evidence
          .that("exponent as printed, " + ladder, printed)
          .isCloseTo(periodic ? 2 : 1, "the first order that is missing", WeakLegs.OF_EXPONENT);
      evidence
          .that("exponent as derived, " + ladder, ours)
          .isCloseTo(2, "the first order that is missing", WeakLegs.OF_EXPONENT);
      table = table.row(ladder, Decimals.rounded(printed, 3), Decimals.rounded(ours, 3));
    }
    return table;
  }

  @Test
  @DisplayName("A8: at J2 = J1/2 the first-order ring has the Majumdar-Ghosh ground state")
  void dimerState(Engines engines, Evidence evidence) {
    // The field acts as zero on the dimers, so only the constant is taken out.
    Expression chain = Density.onRing(Derived.upTo(1).withoutConstant(), DIMER_RUNGS);
    Expression energy = DEFINITIONS.evaluate("-5/16 J1 " + DIMER_RUNGS);
    boolean holds = true;
    for (int offset : List.of(0, 1)) {
      Expression dimers =
          DEFINITIONS.evaluate(
              IntStream.range(0, DIMER_RUNGS / 2)
                  .mapToObj(
                      d ->
                          "dimer(%s,%s)"
                              .formatted(2 * d + offset, (2 * d + offset + 1) % DIMER_RUNGS))
                  .collect(joining(" ")));
      Expression residual = chain.minus(energy).times(dimers);
      Expression atHalf = residual.mapped(FirstOrderCheck::withJ2HalfOfJ1);
      evidence.equal(
          "(H − E) on covering " + (offset + 1) + " at J2 = J1/2",
          atHalf,
          Expression.ZERO,
          DERIVED);
      evidence.equal(
          "covering " + (offset + 1) + " is an eigenstate at any J2",
          residual.isZero(),
          false,
          DERIVED);
      holds &= atHalf.isZero();
    }
    Erratum.on(
            "A8",
            "The 1/2 plateau",
            "The 1/2 plateau is the Majumdar-Ghosh dimer state of the quasi-spins.")
        .printed(
            "The paper states this in words. With $D$ the product of $dimer(a, a+1)$ over every other bond, it means $(H1 - E) D = 0$, where\n"
                + DEFINITIONS.text("dimer"))
        .derived(
            "$E = -5/16 J1 N$ at $J2 = J1/2$, for both coverings of a ring of N = " + DIMER_RUNGS)
        .formula(
            "Difference, $(H1 - E) D$",
            holds ? "0 at $J2 = J1/2$, and not at other $J2$" : "not 0 at $J2 = J1/2$")
        .table(dimerEnergies(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(holds, false),
            "At $J2 = J1/2$ both dimer coverings are exact ground states of the first-order ring, with $-5 J1/16$ per site. At other $J2$ they are not eigenstates.");
  }

  private static Expression withJ2HalfOfJ1(Word word) {
    return Expression.of(word)
        .times(DEFINITIONS.evaluate("J1/(2 J2)").power(word.symbols().getOrDefault("J2", 0)));
  }

  private static Table dimerEnergies(Engines engines, Evidence evidence) {
    WeakLegs ring = new WeakLegs(DIMER_RUNGS, true, 0.5, 0, DIMER_RUNGS / 2);
    var exact = engines.exact(WeakLegs.ACCURACY);
    double[] chain = ring.energies(EffectiveHamiltonian.toOrder(1).solvedBy(exact));
    double[] ladder = ring.energies(exact);
    Expression density = Derived.upTo(1);
    Table table =
        Table.of(
            "Numerical evidence: lowest energy per rung over $J1$, without the constant; " + ring,
            "$J1/Jperp$",
            "First-order chain",
            "Ladder");
    for (int i = 0; i < chain.length; i++) {
      double x = WeakLegs.x()[i];
      double constant =
          density
              .minus(density.withoutConstant())
              .value(Derived.symbols(ring.ladder(x).couplings()));
      double ofChain = (chain[i] / DIMER_RUNGS - constant) / x;
      double ofLadder = (ladder[i] / DIMER_RUNGS - constant) / x;
      evidence
          .that("the chain's lowest energy at x = " + x, ofChain)
          .isCloseTo(-5.0 / 16, "the dimers' energy", within(1e-10, "rounding, divided by x"));
      evidence
          .that("the ladder's lowest energy at x = " + x, ofLadder)
          .isCloseTo(
              -5.0 / 16, "the dimers' energy", within(x, "the second order is smaller by x"));
      table = table.row(x, Decimals.rounded(ofChain, 10), Decimals.rounded(ofLadder, 6));
    }
    return table;
  }
}
