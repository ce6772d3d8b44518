package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spinladder.model.Couplings;
import org.spinladder.model.SpinOperator;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.Site;

/** The mean-field hopping of a density: each Tz beside a hop is replaced by its mean, n − 1/2. */
final class Hopping {
  private static final Expression MEAN_TZ = DEFINITIONS.evaluate("n - 1/2");

  private Hopping() {}

  /** The coefficient of T⁺(j) T⁻(j + distance), as a polynomial in the filling n. */
  static Expression at(int distance, Expression density) {
    return density.mapped(
        word -> {
          List<Map.Entry<Site, SpinOperator>> flips =
              word.spins().entrySet().stream()
                  .filter(spin -> spin.getValue() != SpinOperator.Z)
                  .toList();
          boolean hops =
              flips.size() == 2
                  && flips.get(0).getValue() == SpinOperator.PLUS
                  && flips.get(1).getKey().rung() - flips.get(0).getKey().rung() == distance;
          return hops
              ? Expression.of(word.scalarPart()).times(MEAN_TZ.power(word.spins().size() - 2))
              : Expression.ZERO;
        });
  }

  /** The coefficient of n in a hopping that is linear in it. */
  static Expression slope(Expression hopping) {
    return hopping.where(word -> word.symbols().containsKey("n")).times(Expression.symbol("n", -1));
  }

  /** A hopping's value at a filling. */
  static double value(Expression hopping, Couplings couplings, double filling) {
    Map<String, Double> symbols = new TreeMap<>(Derived.symbols(couplings));
    symbols.put("n", filling);
    return hopping.value(symbols);
  }
}
