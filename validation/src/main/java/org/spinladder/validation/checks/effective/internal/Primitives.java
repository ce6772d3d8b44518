package org.spinladder.validation.checks.effective.internal;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.SpinOperator;

/** The symbols, operators and functions that formulas may use without defining them. */
final class Primitives {
  private static final Set<String> SYMBOLS =
      Set.of("i", "sqrt2", "pi", "Jperp", "J1", "J2", "H", "n", "z");
  private static final Expression I = Expression.symbol("i", 1);
  private static final Expression RIGHT_ANGLE =
      Expression.symbol("pi", 1).times(BigFraction.ONE_HALF);

  private Primitives() {}

  static Expression call(String name, List<Expression> arguments) {
    if (arguments.isEmpty() && SYMBOLS.contains(name)) {
      return Expression.symbol(name, 1);
    }
    return switch (name + "/" + arguments.size()) {
      case "S+/2", "S-/2", "Sz/2" -> spin(name, arguments.get(0), leg(arguments.get(1)));
      case "T+/1", "T-/1", "Tz/1" -> spin(name, arguments.get(0), Site.Kind.QUASI);
      case "J/1" -> Expression.symbol("J" + integer(arguments.get(0)), 1);
      case "adjoint/1" -> arguments.get(0).adjoint();
      case "cos/1" -> Expression.ONE.minus(rightAngles(arguments.get(0)).power(2));
      case "exp/1" -> {
        Expression turns = rightAngles(arguments.get(0).times(I.power(-1)));
        yield Expression.ONE.minus(turns.power(2)).plus(I.times(turns));
      }
      default ->
          throw new IllegalArgumentException(
              "'%s' with %s arguments is not defined.".formatted(name, arguments.size()));
    };
  }

  static int integer(Expression number) {
    return number
        .ratioTo(Expression.ONE)
        .filter(value -> value.getDenominatorAsLong() == 1)
        .orElseThrow(() -> new IllegalArgumentException(number + " is not a whole number."))
        .intValue();
  }

  /** The A of an angle πA/2. If A³ = A, its cosine is 1 − A² and its sine is A. */
  private static Expression rightAngles(Expression angle) {
    Expression turns = angle.times(RIGHT_ANGLE.power(-1));
    if (!turns.power(3).equals(turns)) {
      throw new IllegalArgumentException(angle + " has eigenvalues other than 0 and ±pi/2.");
    }
    return turns;
  }

  private static Site.Kind leg(Expression index) {
    return List.of(Site.Kind.UPPER, Site.Kind.LOWER).get(integer(index));
  }

  private static Expression spin(String name, Expression rung, Site.Kind kind) {
    SpinOperator operator =
        switch (name.charAt(1)) {
          case '+' -> SpinOperator.PLUS;
          case '-' -> SpinOperator.MINUS;
          default -> SpinOperator.Z;
        };
    return Expression.spin(new Site(integer(rung), kind), operator);
  }
}
