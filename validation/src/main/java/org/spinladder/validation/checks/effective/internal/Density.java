package org.spinladder.validation.checks.effective.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.spinladder.model.OperatorString;

/** Sums over all rungs. Such a sum is kept as its density, with every word moved to rung zero. */
public final class Density {
  private Density() {}

  /** The density of Σ_j summand(j), given the summand on any one rung. */
  public static Expression of(Expression summand) {
    return summand.mapped(word -> moved(word, rung -> rung - word.spins().firstKey().rung()));
  }

  /** The sum over a ring. */
  public static Expression onRing(Expression density, int rungs) {
    Expression sum = Expression.ZERO;
    for (int j = 0; j < rungs; j++) {
      int shift = j;
      sum = sum.plus(density.mapped(word -> moved(word, rung -> (rung + shift) % rungs)));
    }
    return sum;
  }

  /** The sum of the words that fit on an open ladder. */
  public static Expression onOpenLadder(Expression density, int rungs) {
    Expression sum = Expression.ZERO;
    for (int j = 0; j < rungs; j++) {
      int shift = j;
      sum = sum.plus(density.mapped(word -> moved(word, rung -> rung + shift)));
    }
    return sum.where(word -> word.spins().isEmpty() || word.spins().lastKey().rung() < rungs);
  }

  /** A sum over a ring or ladder with numbers for its symbols, in the form that engines take. */
  public static List<OperatorString> strings(Expression sum, Map<String, Double> symbols) {
    List<OperatorString> strings = new ArrayList<>();
    for (var term : ExpressionText.sorted(sum)) {
      Word word = term.getKey();
      strings.add(
          new OperatorString(
              Expression.of(word.scalarPart()).times(term.getValue()).value(symbols),
              word.spins().entrySet().stream()
                  .map(spin -> spin.getValue().on(spin.getKey().index()))
                  .toList()));
    }
    return strings;
  }

  private static Expression moved(Word word, IntUnaryOperator newRung) {
    Expression product = Expression.of(word.scalarPart());
    for (var spin : word.spins().entrySet()) {
      Site site = new Site(newRung.applyAsInt(spin.getKey().rung()), spin.getKey().kind());
      product = product.mapped(left -> left.times(site, spin.getValue()));
    }
    return product;
  }
}
