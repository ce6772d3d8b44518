package org.spinladder.perturbation.listing;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.perturbation.Monomial;
import org.spinladder.perturbation.OperatorProduct;

/** A way to write formulas. The identity, and the cosine of zero, are written as nothing. */
sealed interface Notation permits TextNotation, LatexNotation {
  String bulk(OperatorProduct operator);

  String edge(OperatorProduct operator);

  /** cos(harmonic · k). */
  String cosine(int harmonic);

  /** A positive number. */
  String number(BigFraction value);

  /** A monomial other than 1. */
  String monomial(Monomial monomial);

  String document(int order, List<Section> sections);

  /** For example {@code -3/8 J1^2 + J1 J2}. */
  default String polynomial(Map<Monomial, BigFraction> coefficients) {
    StringBuilder text = new StringBuilder();
    coefficients.forEach(
        (monomial, value) -> {
          boolean negative = value.getNumerator().signum() < 0;
          text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
          if (monomial.order() == 0) {
            text.append(number(value.abs()));
          } else {
            text.append(value.abs().equals(BigFraction.ONE) ? "" : number(value.abs()) + " ");
            text.append(monomial(monomial));
          }
        });
    return text.toString();
  }
}
