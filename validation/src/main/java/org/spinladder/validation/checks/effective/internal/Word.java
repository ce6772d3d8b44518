package org.spinladder.validation.checks.effective.internal;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.SpinOperator;

/**
 * A product of commuting symbols and of spin operators on different sites. Different words are
 * linearly independent, so a sum of them is zero only if every coefficient is.
 *
 * @param symbols the power of each symbol, never zero; that of i or sqrt2 is one
 * @param spins the operator on each site that has one
 */
public record Word(SortedMap<String, Integer> symbols, SortedMap<Site, SpinOperator> spins) {
  static final Word ONE = new Word(new TreeMap<>(), new TreeMap<>());

  private static final Map<String, Integer> SQUARES = Map.of("i", -1, "sqrt2", 2);

  /** The symbols alone. */
  public Word scalarPart() {
    return new Word(symbols, ONE.spins);
  }

  /** The spin operators alone. */
  public Word operatorPart() {
    return new Word(ONE.symbols, spins);
  }

  /** This word times a power of a symbol. */
  Expression times(String symbol, int power) {
    SortedMap<String, Integer> product = new TreeMap<>(symbols);
    int total = product.merge(symbol, power, Integer::sum);
    BigFraction factor = BigFraction.ONE;
    Integer square = SQUARES.get(symbol);
    if (square != null) {
      factor = new BigFraction(square).pow(Math.floorDiv(total, 2));
      product.put(symbol, Math.floorMod(total, 2));
    }
    product.remove(symbol, 0);
    return Expression.of(new Word(product, spins)).times(factor);
  }

  /** This word times one operator, which stands on its right. */
  Expression times(Site site, SpinOperator right) {
    SpinOperator left = spins.get(site);
    if (left == null) {
      return with(site, right);
    }
    SortedMap<Site, SpinOperator> others = new TreeMap<>(spins);
    others.remove(site);
    Expression identity = Expression.of(new Word(symbols, others));
    if (left == right) {
      return identity.times(new BigFraction(left == SpinOperator.Z ? 1 : 0, 4));
    }
    if (left == SpinOperator.Z) { // Sz S± = ±S±/2
      return with(site, right).times(new BigFraction(right.szChange(), 2));
    }
    if (right == SpinOperator.Z) { // S± Sz = ∓S±/2
      return with(site, left).times(new BigFraction(-left.szChange(), 2));
    }
    // S± S∓ = 1/2 ± Sz
    return identity
        .times(BigFraction.ONE_HALF)
        .plus(with(site, SpinOperator.Z).times(new BigFraction(left.szChange())));
  }

  Expression times(Word right) {
    Expression product = Expression.of(this);
    for (Map.Entry<String, Integer> symbol : right.symbols.entrySet()) {
      product = product.mapped(word -> word.times(symbol.getKey(), symbol.getValue()));
    }
    for (Map.Entry<Site, SpinOperator> spin : right.spins.entrySet()) {
      product = product.mapped(word -> word.times(spin.getKey(), spin.getValue()));
    }
    return product;
  }

  /** Every symbol but i is taken to be real. */
  Expression adjoint() {
    SortedMap<Site, SpinOperator> flipped = new TreeMap<>(spins);
    flipped.replaceAll(
        (site, operator) ->
            switch (operator) {
              case PLUS -> SpinOperator.MINUS;
              case MINUS -> SpinOperator.PLUS;
              case Z -> SpinOperator.Z;
            });
    return Expression.of(new Word(symbols, flipped))
        .times(symbols.containsKey("i") ? BigFraction.MINUS_ONE : BigFraction.ONE);
  }

  /** The spin operators, such as {@code T+(j) T-(j+2)}; empty if there are none. */
  String operatorText() {
    return spins.entrySet().stream()
        .map(spin -> spin.getKey().name(spin.getValue()))
        .collect(joining(" "));
  }

  private Expression with(Site site, SpinOperator operator) {
    SortedMap<Site, SpinOperator> changed = new TreeMap<>(spins);
    changed.put(site, operator);
    return Expression.of(new Word(symbols, changed));
  }
}
