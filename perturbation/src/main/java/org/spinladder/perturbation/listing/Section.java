package org.spinladder.perturbation.listing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.perturbation.Monomial;
import org.spinladder.perturbation.OperatorProduct;
import org.spinladder.perturbation.Series;
import org.spinladder.perturbation.Term;

/**
 * One sum of a listing, grouped as a physicist reads it.
 *
 * @param orders the lines of each order
 */
record Section(String title, String note, SortedMap<Integer, List<Line>> orders) {
  /**
   * A polynomial in the couplings times one factor.
   *
   * @param factor an operator or a cosine, already in the notation; empty for a constant
   * @param conjugate whether the factor's Hermitian conjugate is to be added to it
   */
  record Line(String factor, boolean conjugate, SortedMap<Monomial, BigFraction> polynomial) {}

  private static final Comparator<OperatorProduct> SIMPLEST_FIRST =
      Comparator.<OperatorProduct>comparingInt(operator -> operator.factors().size())
          .thenComparing(Comparator.naturalOrder());

  /** Lists one of each pair of conjugates, which the terms of a Hermitian sum come in. */
  static Section ofTerms(
      String title, String note, List<Term> terms, Function<OperatorProduct, String> name) {
    Map<Integer, Map<OperatorProduct, Line>> lines = new TreeMap<>();
    for (Term term : terms) {
      int side = term.operator().compareTo(term.operator().adjoint());
      if (side <= 0) {
        lines
            .computeIfAbsent(term.order(), order -> new TreeMap<>(SIMPLEST_FIRST))
            .computeIfAbsent(
                term.operator(), key -> new Line(name.apply(key), side < 0, new TreeMap<>()))
            .polynomial()
            .put(term.monomial(), term.coefficient());
      }
    }
    return of(title, note, lines);
  }

  static Section ofSeries(String title, String note, Series series, Notation notation) {
    Map<Integer, Map<Integer, Line>> lines = new TreeMap<>();
    for (Series.Entry entry : series.entries()) {
      lines
          .computeIfAbsent(entry.monomial().order(), order -> new TreeMap<>())
          .computeIfAbsent(
              entry.harmonic(), key -> new Line(notation.cosine(key), false, new TreeMap<>()))
          .polynomial()
          .put(entry.monomial(), entry.coefficient());
    }
    return of(title, note, lines);
  }

  private static <K> Section of(String title, String note, Map<Integer, Map<K, Line>> lines) {
    SortedMap<Integer, List<Line>> orders = new TreeMap<>();
    lines.forEach((order, byFactor) -> orders.put(order, List.copyOf(byFactor.values())));
    return new Section(title, note, orders);
  }
}
