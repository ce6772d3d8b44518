package org.spinladder.perturbation;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The coefficient of each path in one order of the canonical Schrieffer-Wolff Hamiltonian.
 *
 * <p>Bloch's wave operator solves Ω = P + R (VΩ − Ω PVΩ), with R = (1 − P)/(E₀ − H₀). His
 * Hamiltonian PVΩ is not Hermitian; H = (Ω†Ω)^½ PVΩ (Ω†Ω)^−½ is, and it is the one that the
 * smallest rotation of the low-energy space gives.
 */
final class SchriefferWolff {
  private final int ketLength;
  private final long denominator;
  private final long[][] numerators;

  SchriefferWolff(int order) {
    Map<String, BigFraction> paths = new HashMap<>(hamiltonian(order).coefficients());
    paths.keySet().removeIf(path -> path.length() != order + 1);
    ketLength = order / 2;
    denominator =
        paths.values().stream()
            .mapToLong(value -> value.getDenominator().longValueExact())
            .reduce(1, ArithmeticUtils::lcm);
    numerators =
        new long[ArithmeticUtils.pow(3, order - ketLength)][ArithmeticUtils.pow(3, ketLength)];
    paths.forEach(
        (path, value) -> {
          String reversed = new StringBuilder(path).reverse().toString();
          numerators[route(path, order - ketLength)][route(reversed, ketLength)] =
              value.multiply(denominator).getNumerator().longValueExact();
        });
  }

  /** All orders up to the given one, in units of J⊥. */
  static PathSum hamiltonian(int order) {
    PathSum projector = PathSum.projector(order);
    PathSum wave = projector;
    for (int exactTo = 1; exactTo < order; exactTo++) {
      PathSum perturbed = wave.perturbed();
      PathSum source = perturbed.minus(wave.times(projector.times(perturbed)));
      wave = projector.plus(source.weighted(SchriefferWolff::resolvent));
    }
    PathSum bloch = projector.times(wave.perturbed());
    PathSum overlap = wave.adjoint().times(wave);
    BigFraction half = BigFraction.ONE_HALF;
    return overlap.power(half).times(bloch).times(overlap.power(half.negate()));
  }

  /** A route is a list of steps from level 0, as digits in base 3; the empty one is 0. */
  static int extend(int route, int step) {
    return 3 * route + step + 1;
  }

  /** How many of a path's exchanges act on the ket; the others act on the bra. */
  int ketLength() {
    return ketLength;
  }

  /** The coefficient of the path on which two routes meet, times {@link #denominator()}. */
  long numerator(int braRoute, int ketRoute) {
    return numerators[braRoute][ketRoute];
  }

  long denominator() {
    return denominator;
  }

  private static BigFraction resolvent(int level) {
    return level == 0 ? BigFraction.ZERO : new BigFraction(-1, RungExchange.ENERGY_STEP * level);
  }

  private static int route(String path, int length) {
    int route = 0;
    for (int i = 0; i < length; i++) {
      route = extend(route, path.charAt(i + 1) - path.charAt(i));
    }
    return route;
  }
}
