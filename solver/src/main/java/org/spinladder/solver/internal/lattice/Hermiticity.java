package org.spinladder.solver.internal.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.spinladder.model.RefusedException;
import org.spinladder.solver.internal.mpo.LocalOperator;
import org.spinladder.solver.internal.mpo.Term;

/** Checks a sum of terms on spins 1/2, by expanding it in the independent products of Sᶻ and S±. */
final class Hermiticity {
  private Hermiticity() {}

  /** Refuses a sum that differs from its transpose by more than rounding. */
  static void require(List<Term> terms) {
    require(terms, product -> product);
  }

  /** The same for the sum over all translations of the terms. */
  static void requireOfTranslations(List<Term> terms) {
    require(terms, product -> product.stream().map(code -> code - product.get(0) / 3 * 3).toList());
  }

  private static void require(List<Term> terms, UnaryOperator<List<Integer>> representative) {
    Map<List<Integer>, Double> excess = new HashMap<>();
    double largest = 0;
    for (Term term : terms) {
      expand(term.factors(), term.coefficient(), List.of(), excess);
      largest = Math.max(largest, Math.abs(term.coefficient()));
    }
    Map<List<Integer>, Double> sums = new HashMap<>();
    excess.forEach(
        (product, value) -> sums.merge(representative.apply(product), value, Double::sum));
    for (double coefficient : sums.values()) {
      if (Math.abs(coefficient) > 1e-12 * largest) {
        throw new RefusedException(
            "The chain's Hamiltonian is not Hermitian: list the conjugate of every term too.");
      }
    }
  }

  /** Adds a term less its transpose. A product is coded as 3 · site + its change of Sz + 1. */
  private static void expand(
      List<Term.Factor> factors,
      double coefficient,
      List<Integer> product,
      Map<List<Integer>, Double> excess) {
    if (coefficient == 0) {
      return;
    }
    if (factors.isEmpty()) {
      excess.merge(product, coefficient, Double::sum);
      excess.merge(
          product.stream().map(code -> code + 2 - 2 * (code % 3)).toList(),
          -coefficient,
          Double::sum);
      return;
    }
    LocalOperator operator = factors.get(0).operator();
    double down = operator.get(Spins.DOWN, Spins.DOWN);
    double up = operator.get(Spins.UP, Spins.UP);
    double[] parts = {
      operator.get(Spins.DOWN, Spins.UP), up - down, operator.get(Spins.UP, Spins.DOWN)
    };
    List<Term.Factor> rest = factors.subList(1, factors.size());
    expand(rest, coefficient * (up + down) / 2, product, excess);
    for (int kind = 0; kind < parts.length; kind++) {
      List<Integer> longer = new ArrayList<>(product);
      longer.add(3 * factors.get(0).site() + kind);
      expand(rest, coefficient * parts[kind], longer, excess);
    }
  }
}
