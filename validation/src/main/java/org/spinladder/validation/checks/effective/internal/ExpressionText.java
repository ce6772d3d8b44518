package org.spinladder.validation.checks.effective.internal;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.reports.Table;
import org.spinladder.reports.internal.MathText;

/** Expressions written out in a fixed order, in the notation of the formula files. */
public final class ExpressionText {
  private static final Comparator<Word> SIMPLEST_FIRST =
      Comparator.<Word>comparingInt(word -> word.spins().size())
          .thenComparing(Word::operatorText)
          .thenComparing(word -> -word.symbols().getOrDefault("Jperp", 0))
          .thenComparing(word -> !word.symbols().isEmpty())
          .thenComparing(word -> word.symbols().toString());

  private ExpressionText() {}

  /** A Hermitian operator with one row for each product of spins, and conjugates joined. */
  public static Table table(String title, Expression hermitian) {
    Table table = Table.of(title, "Operator", "Coefficient");
    for (Word word : operators(List.of(hermitian))) {
      table = table.row(MathText.of(label(word)), MathText.of(coefficient(hermitian, word)));
    }
    return table;
  }

  /** The products of spins in any of these Hermitian operators, one of each conjugate pair. */
  public static List<Word> operators(List<Expression> hermitians) {
    for (Expression each : hermitians) {
      if (!each.equals(each.adjoint())) {
        throw new IllegalArgumentException(each + " is not Hermitian.");
      }
    }
    return hermitians.stream()
        .flatMap(each -> each.terms().keySet().stream())
        .map(Word::operatorPart)
        .filter(word -> word.operatorText().compareTo(word.adjoint().toString()) <= 0)
        .distinct()
        .sorted(SIMPLEST_FIRST)
        .toList();
  }

  /** Such as {@code T+(j) T-(j+1) + h.c.}, or {@code constant}. */
  public static String label(Word operator) {
    boolean real = operator.adjoint().equals(Expression.of(operator));
    return operator.spins().isEmpty()
        ? "constant"
        : operator.operatorText() + (real ? "" : " + h.c.");
  }

  /** The scalar that multiplies one product of spins. */
  public static Expression coefficient(Expression sum, Word operator) {
    return sum.where(word -> word.spins().equals(operator.spins()))
        .mapped(word -> Expression.of(word.scalarPart()));
  }

  /** Such as {@code -3/32}. */
  public static String fraction(BigFraction value) {
    return value.toString().replace(" ", "");
  }

  static List<Map.Entry<Word, BigFraction>> sorted(Expression sum) {
    return sum.terms().entrySet().stream()
        .sorted(Map.Entry.comparingByKey(SIMPLEST_FIRST))
        .toList();
  }

  static String inline(Expression sum) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Word, BigFraction> term : sorted(sum)) {
      boolean negative = term.getValue().getNumerator().signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(product(term.getValue().abs(), term.getKey()));
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String product(BigFraction size, Word word) {
    StringJoiner above = new StringJoiner(" ").setEmptyValue("1");
    StringBuilder below = new StringBuilder();
    if (!size.equals(BigFraction.ONE)) {
      above.add(fraction(size));
    }
    word.symbols()
        .forEach(
            (symbol, power) -> {
              String text = symbol + (Math.abs(power) == 1 ? "" : "^" + Math.abs(power));
              if (power > 0) {
                above.add(text);
              } else {
                below.append('/').append(text);
              }
            });
    String scalar = above + below.toString();
    return word.spins().isEmpty()
        ? scalar
        : Stream.of(scalar, word.operatorText())
            .filter(part -> !part.equals("1"))
            .collect(joining(" "));
  }
}
