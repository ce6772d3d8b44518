package org.spinladder.validation.checks.effective.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.SpinOperator;

/**
 * An operator in normal form: a sum of words with rational coefficients, none of them zero. Equal
 * operators are equal records. Immutable.
 */
public record Expression(Map<Word, BigFraction> terms) {
  public static final Expression ZERO = new Expression(Map.of());
  public static final Expression ONE = of(Word.ONE);

  /** Drops the terms that are zero. */
  public Expression {
    Map<Word, BigFraction> kept = new HashMap<>(terms);
    kept.values().removeIf(value -> value.getNumerator().signum() == 0);
    terms = Map.copyOf(kept);
  }

  /** One word. */
  public static Expression of(Word word) {
    return new Expression(Map.of(word, BigFraction.ONE));
  }

  /** A fraction. */
  public static Expression number(int numerator, int denominator) {
    return ONE.times(new BigFraction(numerator, denominator));
  }

  /** A power of a commuting symbol. */
  public static Expression symbol(String name, int power) {
    return Word.ONE.times(name, power);
  }

  /** One operator on one site. */
  public static Expression spin(Site site, SpinOperator operator) {
    return Word.ONE.times(site, operator);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public Expression plus(Expression other) {
    Map<Word, BigFraction> sum = new HashMap<>(terms);
    other.terms.forEach((word, value) -> sum.merge(word, value, BigFraction::add));
    return new Expression(sum);
  }

  public Expression minus(Expression other) {
    return plus(other.times(BigFraction.MINUS_ONE));
  }

  public Expression times(BigFraction factor) {
    Map<Word, BigFraction> scaled = new HashMap<>(terms);
    scaled.replaceAll((word, value) -> value.multiply(factor));
    return new Expression(scaled);
  }

  public Expression times(Expression right) {
    return mapped(word -> right.mapped(word::times));
  }

  /** A whole power; a negative one needs a scalar. */
  public Expression power(int exponent) {
    Expression base = exponent < 0 ? inverse() : this;
    Expression product = ONE;
    for (int i = 0; i < Math.abs(exponent); i++) {
      product = product.times(base);
    }
    return product;
  }

  public Expression adjoint() {
    return mapped(Word::adjoint);
  }

  /** The linear map that sends each word to its image. */
  public Expression mapped(Function<Word, Expression> image) {
    Map<Word, BigFraction> sum = new HashMap<>();
    terms.forEach(
        (word, outer) ->
            image
                .apply(word)
                .terms
                .forEach(
                    (part, inner) -> sum.merge(part, outer.multiply(inner), BigFraction::add)));
    return new Expression(sum);
  }

  /** The terms whose words pass a test. */
  public Expression where(Predicate<Word> test) {
    return mapped(word -> test.test(word) ? of(word) : ZERO);
  }

  /** The terms that are not multiples of the identity. */
  public Expression withoutConstant() {
    return where(word -> !word.spins().isEmpty());
  }

  /** The number λ for which this is λ × {@code other}, if there is one and other is not zero. */
  public Optional<BigFraction> ratioTo(Expression other) {
    return other.terms.entrySet().stream()
        .findAny()
        .map(term -> terms.getOrDefault(term.getKey(), BigFraction.ZERO).divide(term.getValue()))
        .filter(ratio -> equals(other.times(ratio)));
  }

  /** The value of a real scalar, given those of its symbols. */
  public double value(Map<String, Double> symbols) {
    return ExpressionText.sorted(this).stream()
        .mapToDouble(term -> term.getValue().doubleValue() * value(term.getKey(), symbols))
        .sum();
  }

  /** On one line. */
  @Override
  public String toString() {
    return ExpressionText.inline(this);
  }

  private static double value(Word word, Map<String, Double> symbols) {
    if (!word.spins().isEmpty() || !symbols.keySet().containsAll(word.symbols().keySet())) {
      throw new IllegalArgumentException(of(word) + " has no value at " + symbols + ".");
    }
    return word.symbols().entrySet().stream()
        .mapToDouble(power -> Math.pow(symbols.getOrDefault(power.getKey(), 0.0), power.getValue()))
        .reduce(1, (a, b) -> a * b);
  }

  /** A sum, such as H + Jperp, becomes a symbol of its own once its first coefficient is one. */
  private Expression inverse() {
    if (isZero() || !withoutConstant().isZero()) {
      throw new IllegalArgumentException("Cannot divide by " + this + ".");
    }
    Map.Entry<Word, BigFraction> first = ExpressionText.sorted(this).get(0);
    BigFraction reciprocal = first.getValue().reciprocal();
    if (terms.size() > 1) {
      return symbol("(" + times(reciprocal) + ")", -1).times(reciprocal);
    }
    return first.getKey().symbols().entrySet().stream()
        .map(power -> symbol(power.getKey(), -power.getValue()))
        .reduce(ONE.times(reciprocal), Expression::times);
  }
}
