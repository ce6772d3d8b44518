package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * An operator in the algebra of perturbation theory, before any model is put in. The path "0110"
 * stands for P₀ V P₁ V P₁ V P₀, where P_l projects on the unperturbed level l. Products drop every
 * path with more than {@code order} factors V.
 */
record PathSum(int order, Map<String, BigFraction> coefficients) {
  /** P₀, the projector on the quasi-spin states. */
  static PathSum projector(int order) {
    return new PathSum(order, Map.of("0", BigFraction.ONE));
  }

  /** V times this. One exchange moves at most one level up or down. */
  PathSum perturbed() {
    Map<String, BigFraction> longer = new HashMap<>();
    coefficients.forEach(
        (path, value) -> {
          for (int step = -1; step <= 1 && path.length() <= order; step++) {
            if (level(path) + step >= 0) {
              longer.put((level(path) + step) + path, value);
            }
          }
        });
    return new PathSum(order, longer);
  }

  /** A function of the unperturbed level, times this. */
  PathSum weighted(IntFunction<BigFraction> ofLevel) {
    Map<String, BigFraction> result = new HashMap<>();
    coefficients.forEach(
        (path, value) -> add(result, path, value.multiply(ofLevel.apply(level(path)))));
    return new PathSum(order, result);
  }

  PathSum times(BigFraction factor) {
    return weighted(level -> factor);
  }

  PathSum times(PathSum right) {
    List<String> shortestFirst = new ArrayList<>(right.coefficients.keySet());
    shortestFirst.sort(Comparator.comparingInt(String::length));
    Map<String, BigFraction> product = new HashMap<>();
    coefficients.forEach(
        (path, value) -> {
          for (String next : shortestFirst) {
            if (path.length() + next.length() - 2 > order) {
              break;
            }
            if (path.charAt(path.length() - 1) == next.charAt(0)) {
              add(product, path + next.substring(1), value.multiply(right.coefficients.get(next)));
            }
          }
        });
    return new PathSum(order, product);
  }

  PathSum plus(PathSum other) {
    Map<String, BigFraction> sum = new HashMap<>(coefficients);
    other.coefficients.forEach((path, value) -> add(sum, path, value));
    return new PathSum(order, sum);
  }

  PathSum minus(PathSum other) {
    return plus(other.times(BigFraction.MINUS_ONE));
  }

  PathSum adjoint() {
    Map<String, BigFraction> reversed = new HashMap<>();
    coefficients.forEach(
        (path, value) -> reversed.put(new StringBuilder(path).reverse().toString(), value));
    return new PathSum(order, reversed);
  }

  /** This to a power by the binomial series, where this is P₀ plus terms of second order. */
  PathSum power(BigFraction exponent) {
    PathSum small = minus(projector(order));
    PathSum term = projector(order);
    PathSum sum = term;
    for (int k = 1; 2 * k <= order; k++) {
      term = term.times(small).times(exponent.subtract(k - 1).divide(k));
      sum = sum.plus(term);
    }
    return sum;
  }

  private static int level(String path) {
    return path.charAt(0) - '0';
  }

  private static void add(Map<String, BigFraction> sum, String path, BigFraction value) {
    if (sum.merge(path, value, BigFraction::add).getNumerator().signum() == 0) {
      sum.remove(path);
    }
  }
}
