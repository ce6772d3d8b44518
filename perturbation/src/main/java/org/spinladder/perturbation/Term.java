package org.spinladder.perturbation;

import java.util.Comparator;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.Couplings;

/**
 * One row of an effective Hamiltonian: coefficient × monomial × operator / J⊥^(order − 1).
 *
 * @param operator the quasi-spin operators
 * @param monomial the couplings
 * @param coefficient an exact rational
 */
public record Term(OperatorProduct operator, Monomial monomial, BigFraction coefficient) {
  /** By order, then operator, then the monomial as it is written. */
  static final Comparator<Term> AS_IN_THE_TABLE =
      Comparator.comparingInt(Term::order)
          .thenComparing(Term::operator)
          .thenComparing(term -> term.monomial().toString());

  /** The order of perturbation theory. */
  public int order() {
    return monomial.order();
  }

  /** The coefficient in lowest terms: {@code -3/32}, or {@code 2}. */
  public String coefficientText() {
    return coefficient.toString().replace(" ", "");
  }

  /** The number that multiplies the operator at these couplings. */
  public double energy(Couplings couplings) {
    return coefficient.doubleValue() * monomial.energy(couplings);
  }
}
