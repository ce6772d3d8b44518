package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.checks.effective.internal.Formulas.PRINTED;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.model.ChainEngine;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinChain;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.validation.checks.effective.internal.Density;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.Formulas;

/** The paper's effective Hamiltonians as models that an engine solves. */
final class Printed {
  /** The paper's second order holds the field, and is meant for H near J⊥. */
  static final Formulas AT_CRITICAL_FIELD = PRINTED.with("H = Jperp");

  private Printed() {}

  /** The density of orders zero to two, with the second in the named form. */
  static Expression toSecondOrder(String form) {
    return PRINTED.evaluate("H1").plus(AT_CRITICAL_FIELD.evaluate(form));
  }

  /**
   * A density of quasi-spins laid along a ladder. The paper leaves its constants open, so it is
   * granted the derived constant of the same order.
   */
  static SpinChain chain(Expression density, int order, Ladder ladder) {
    int rungs = ladder.rungs();
    Expression sum =
        ladder.periodic() ? Density.onRing(density, rungs) : Density.onOpenLadder(density, rungs);
    List<OperatorString> terms =
        new ArrayList<>(
            Density.strings(sum.withoutConstant(), Derived.symbols(ladder.couplings())));
    EffectiveHamiltonian.toOrder(order).chain(ladder).terms().stream()
        .filter(term -> term.factors().isEmpty())
        .forEach(terms::add);
    return new SpinChain(rungs, terms, ladder.periodic());
  }

  /** An engine for ladders that solves their {@link #chain}. */
  static EnergyEngine solvedBy(ChainEngine engine, Expression density, int order) {
    return (ladder, sector) -> engine.solve(chain(density, order, ladder), sector.sz());
  }
}
