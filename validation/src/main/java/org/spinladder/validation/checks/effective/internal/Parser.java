package org.spinladder.validation.checks.effective.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates one formula by recursive descent. */
final class Parser {
  private static final Pattern TOKEN =
      Pattern.compile("h\\.c\\.|sum\\[|[A-Za-z][\\w']*(?:[-+†]?\\()?|\\d+|\\S");
  private static final Set<String> ENDS_A_PRODUCT = Set.of("+", "-", ")", ",", "]", "");

  private final String formula;
  private final List<String> tokens;
  private final Formulas formulas;
  private Map<String, Expression> variables;
  private int next;

  Parser(String formula, Formulas formulas, Map<String, Expression> variables) {
    this.formula = formula;
    this.tokens = TOKEN.matcher(formula).results().map(MatchResult::group).toList();
    this.formulas = formulas;
    this.variables = variables;
  }

  Expression whole() {
    Expression value = sum();
    expect("");
    return value;
  }

  private Expression sum() {
    Expression sum = peek().equals("-") ? Expression.ZERO : product();
    while (true) {
      if (accept("+")) {
        sum = sum.plus(accept("h.c.") ? sum.adjoint() : product());
      } else if (accept("-")) {
        sum = sum.minus(product());
      } else {
        return sum;
      }
    }
  }

  private Expression product() {
    Expression product = power();
    while (!ENDS_A_PRODUCT.contains(peek())) {
      product = product.times(accept("/") ? power().power(-1) : power());
    }
    return product;
  }

  private Expression power() {
    Expression base = atom();
    return accept("^") ? base.power(Primitives.integer(atom())) : base;
  }

  private Expression atom() {
    String token = take();
    if (token.equals("(")) {
      Expression inner = sum();
      expect(")");
      return inner;
    }
    if (token.equals("sum[")) {
      return summation();
    }
    if (token.endsWith("(")) {
      return formulas.call(token.substring(0, token.length() - 1), listUpTo(")"));
    }
    if (token.matches("\\d+")) {
      return Expression.number(Integer.parseInt(token), 1);
    }
    Expression variable = variables.get(token);
    return variable != null ? variable : formulas.call(token, List.of());
  }

  /** A sum over the listed values, or with none listed over all rungs. */
  private Expression summation() {
    String index = take();
    boolean overRungs = accept("]");
    if (!overRungs) {
      expect("=");
    }
    List<Expression> values = overRungs ? List.of(Expression.ZERO) : listUpTo("]");
    Map<String, Expression> outer = variables;
    int start = next;
    Expression sum = Expression.ZERO;
    for (Expression value : values) {
      variables = new HashMap<>(outer);
      variables.put(index, value);
      next = start;
      sum = sum.plus(product());
    }
    variables = outer;
    return overRungs ? Density.of(sum) : sum;
  }

  private List<Expression> listUpTo(String closing) {
    List<Expression> values = new ArrayList<>();
    do {
      values.add(sum());
    } while (accept(","));
    expect(closing);
    return values;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private String take() {
    String token = peek();
    next++;
    return token;
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw new IllegalArgumentException(
          "Expected '%s' but found '%s' in: %s".formatted(token, peek(), formula));
    }
  }
}
