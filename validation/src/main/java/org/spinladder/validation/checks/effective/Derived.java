package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;

import java.util.List;
import java.util.Map;
import org.spinladder.model.Couplings;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.Monomial;
import org.spinladder.perturbation.Series;
import org.spinladder.perturbation.Term;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.Site;

/** The perturbation module's results, in the algebra that the paper's formulas are read into. */
final class Derived {
  private Derived() {}

  /** The density of one order. */
  static Expression order(int order) {
    return sum(
        EffectiveHamiltonian.toOrder(order).bulk().stream()
            .filter(term -> term.order() == order)
            .toList());
  }

  /** The density of orders zero to {@code order}, in the field H. */
  static Expression upTo(int order) {
    return DEFINITIONS.evaluate("H0").plus(sum(EffectiveHamiltonian.toOrder(order).bulk()));
  }

  static Expression sum(List<Term> terms) {
    Expression sum = Expression.ZERO;
    for (Term term : terms) {
      Expression product = energy(term.monomial()).times(term.coefficient());
      for (Factor factor : term.operator().factors()) {
        product =
            product.times(
                Expression.spin(new Site(factor.spin(), Site.Kind.QUASI), factor.operator()));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  /** A series, with its cosines written in z = exp(ik). */
  static Expression sum(Series series) {
    return series.entries().stream()
        .map(
            entry ->
                DEFINITIONS
                    .evaluate("cos_k(" + entry.harmonic() + ")")
                    .times(energy(entry.monomial()))
                    .times(entry.coefficient()))
        .reduce(Expression.ZERO, Expression::plus);
  }

  /** The values of the symbols at zero field. */
  static Map<String, Double> symbols(Couplings couplings) {
    return Map.of("Jperp", couplings.jperp(), "J1", couplings.j1(), "J2", couplings.j2(), "H", 0.0);
  }

  private static Expression energy(Monomial monomial) {
    return Expression.symbol("Jperp", 1 - monomial.order())
        .times(Expression.symbol("J1", monomial.j1()))
        .times(Expression.symbol("J2", monomial.j2()))
        .times(Expression.symbol("Jcross", monomial.jcross()));
  }
}
