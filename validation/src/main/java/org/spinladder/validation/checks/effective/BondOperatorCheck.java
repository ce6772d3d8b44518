package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;
import static org.spinladder.validation.checks.effective.internal.Formulas.MENDED;
import static org.spinladder.validation.checks.effective.internal.Formulas.PRINTED;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.reports.Captions;
import org.spinladder.reports.Table;
import org.spinladder.reports.internal.MathText;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.effective.internal.Density;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.ExpressionText;
import org.spinladder.validation.checks.effective.internal.Formulas;

/** A1 and A2: the ladder written in bond operators. */
@Checks(Erratum.GROUP)
final class BondOperatorCheck {
  private static final Tolerance ROUNDING = within(1e-10, "only rounding remains");

  /** Left and right sides. Rung j + 1 stands for any other rung. */
  private static final List<String> IDENTITIES =
      List.of(
          "Tp†(j) = ketbra(j, t+(j), s(j)) + i ketbra(j, t0(j), t-(j))",
          "Tm†(j) = ketbra(j, t-(j), s(j)) + i ketbra(j, t0(j), t+(j))",
          "mp(j) = Tp†(j) Tp(j)",
          "mm(j) = Tm†(j) Tm(j)",
          "mp(j) = ketbra(j, t+(j), t+(j)) + ketbra(j, t0(j), t0(j))",
          "mm(j) = ketbra(j, t-(j), t-(j)) + ketbra(j, t0(j), t0(j))",
          "anticommutator(Tp(j), Tp†(j)) = 1",
          "anticommutator(Tm(j), Tm†(j)) = 1",
          "Tp(j)^2 = 0",
          "Tm(j)^2 = 0",
          "commutator(Tp(j), Tm(j)) = 0",
          "commutator(Tp(j), Tm†(j)) = 0",
          "commutator(Tp(j), Tp(j+1)) = 0",
          "commutator(Tp(j), Tp†(j+1)) = 0",
          "commutator(Tm(j), Tm(j+1)) = 0",
          "commutator(Tm(j), Tm†(j+1)) = 0",
          "mp(j) - mm(j) = Sz(j,u) + Sz(j,l)",
          "-(mp(j) - 1) (mm(j) - 1) + 1/4 = dot(j,u,j,l)",
          "rung_first = H_rungs + H_field",
          "rung_second = H_rungs + H_field");

  @Test
  @DisplayName("A1: the bond operators, their commutators and the rung Hamiltonian hold")
  void bondOperators(Engines engines, Evidence evidence) {
    Table differences =
        Table.of(
            "Difference of the two sides of each printed identity", "Identity", "Left minus right");
    boolean holds = true;
    for (String identity : IDENTITIES) {
      Expression difference = PRINTED.evaluate(identity.replace(" = ", " - (") + ")");
      evidence.equal(identity, difference, Expression.ZERO, "the algebra of spin operators");
      differences = differences.row(MathText.of(identity), MathText.of(difference));
      holds &= difference.isZero();
    }
    Erratum.introduce(evidence, introduction());
    Erratum.on(
            "A1",
            "Bond operators",
            "$Tp(j)$ and $Tm(j)$ are two commuting hard-core bosons that diagonalize the rung Hamiltonian.")
        .printed(PRINTED.text("Tp†", "Tm†", "mp", "mm", "rung_first", "rung_second"))
        .derived(
            String.join(
                "\n",
                MathText.of(IDENTITIES.get(0)),
                MathText.of(IDENTITIES.get(1)),
                DEFINITIONS.text("s", "t0")))
        .table(differences)
        .table(rungLevels(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(holds, false),
            "All %s identities hold exactly, with $s = (↑↓ - ↓↑)/sqrt2$ and $t^0 = (↑↓ + ↓↑)/sqrt2$."
                .formatted(IDENTITIES.size()));
  }

  @Test
  @DisplayName("A2: H_L = H_R + H_I + H_K holds only with H_I halved")
  void legHamiltonian(Engines engines, Evidence evidence) {
    boolean printedHolds = true;
    boolean mendedHolds = true;
    for (int range : List.of(1, 2)) {
      String excess = "sum[L=" + range + "] (H_R(L) + H_I(L) + H_K(L) - H_legs(L))";
      Expression printed = PRINTED.evaluate(excess);
      Expression mended = MENDED.evaluate(excess);
      String share =
          printed
              .ratioTo(PRINTED.evaluate("H_I(" + range + ")"))
              .map(ExpressionText::fraction)
              .orElse("no multiple");
      evidence.equal(
          "printed minus true, over the printed H_I, L = " + range,
          share,
          "1/2",
          "the algebra of spin operators");
      evidence.equal(
          "mended minus true, L = " + range,
          mended,
          Expression.ZERO,
          "the algebra of spin operators");
      printedHolds &= printed.isZero();
      mendedHolds &= mended.isZero();
    }
    Erratum.on(
            "A2",
            "The legs in bond operators",
            "The leg coupling is $H_L = H_R + H_I + H_K$, with the prefactor $-J(L)$ in $H_I$.")
        .printed(PRINTED.text("H_R", "H_I", "H_K"))
        .derived(MENDED.text("H_I"))
        .operator(
            Erratum.DIFFERENCE + ", for $L = 1$: half the printed $H_I$",
            PRINTED.evaluate("H_R(1) + H_I(1) + H_K(1) - H_legs(1)"))
        .table(ringEnergies(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(printedHolds, mendedHolds),
            "The printed sum exceeds $H_L$ by exactly half of its $H_I$. The prefactor of $H_I$ must be $-J(L)/2$.");
  }

  private static Table rungLevels(Engines engines, Evidence evidence) {
    Table table =
        Table.of(
            "Numerical evidence: the levels of one rung at $Jperp = 1$, $H = 0$",
            "State",
            "Printed",
            "ED");
    Ladder rung = Ladder.open(1, Couplings.of(1, 0, 0));
    List<String> states = List.of("s", "t+", "t0", "t-");
    List<Sector> sectors =
        List.of(Sector.sz(0).odd(), Sector.sz(1), Sector.sz(0).even(), Sector.sz(-1));
    for (int i = 0; i < states.size(); i++) {
      Expression image =
          PRINTED.evaluate("rung_second ketbra(j, %1$s(j), %1$s(j))".formatted(states.get(i)));
      // The trace over four states is four times the constant.
      double printed =
          4 * image.minus(image.withoutConstant()).value(Derived.symbols(rung.couplings()));
      Energy exact = engines.exact(1e-12).solve(rung, sectors.get(i));
      evidence
          .that("ED of the level " + states.get(i), exact)
          .isCloseTo(printed, "the printed rung Hamiltonian", ROUNDING);
      table = table.row(MathText.of(states.get(i) + "(j)"), printed, exact.energy());
    }
    return table;
  }

  private static Table ringEnergies(Engines engines, Evidence evidence) {
    Ladder ring = Ladder.ring(5, Couplings.of(1, 1, 0.6));
    Table table =
        Table.of(
            "Numerical evidence: lowest energies by ED, " + Captions.of(ring),
            "M",
            "Ladder",
            "As printed",
            "Mended");
    var exact = engines.exact(1e-12);
    for (int sz = 0; sz <= 2; sz++) {
      double truth = WeakLegs.converged(exact.solve(ring, Sector.sz(sz)));
      double printed =
          WeakLegs.converged(exact.solve(inBondOperators(PRINTED, ring), ring.rungs() + sz));
      Energy mended = exact.solve(inBondOperators(MENDED, ring), ring.rungs() + sz);
      evidence.that("mended, M = " + sz, mended).isCloseTo(truth, "ED of the ladder", ROUNDING);
      evidence
          .that("error as printed, M = " + sz, Math.abs(printed - truth))
          .isAtLeast(1e-6, "far above rounding", within(0, "a bound"));
      table = table.row(sz, truth, printed, mended.energy());
    }
    return table;
  }

  private static SpinChain inBondOperators(Formulas formulas, Ladder ring) {
    Expression density = formulas.evaluate("rung_second + sum[L=1,2] (H_R(L) + H_I(L) + H_K(L))");
    return new SpinChain(
        2 * ring.rungs(),
        Density.strings(Density.onRing(density, ring.rungs()), Derived.symbols(ring.couplings())),
        false);
  }

  private static Section introduction() {
    return Section.titled("A. How to read this page")
        .paragraph(
            "The formulas of Sugimoto, Mori, Tohyama and Maekawa, “Magnetic Phase Diagram of Frustrated Spin Ladder”, are entered as printed and evaluated in an exact algebra of spin operators. Every difference and every number below was computed in this run.")
        .paragraph(
            "$S+(j,a)$, $S-(j,a)$ and $Sz(j,a)$ are the real spins of rung $j$ and leg $a$. $T+(j)$, $T-(j)$ and $Tz(j)$ are the quasi-spins, which are up on the triplet $t+(j)$ and down on the singlet $s(j)$. $H$ is the field, and $n$ the share of triplets. A list of operators and their coefficients is summed over the rungs $j$.")
        .formula(
            "Further notation", DEFINITIONS.text("dot", "H_rungs", "H_legs", "H_field", "m", "h"));
  }
}
