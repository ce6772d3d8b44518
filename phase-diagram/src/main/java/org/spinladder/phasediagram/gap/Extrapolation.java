package org.spinladder.phasediagram.gap;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spinladder.phasediagram.internal.LimitFit;

/**
 * The limit N → ∞ of a quantity, from the quadratic a + b/N + c/N² (a line for two sizes).
 *
 * <p>A quadratic through three sizes has no residual, so its error comes from rival forms that fit
 * as well. Sizes with even and odd M can lie on two curves, and are fitted apart if there are
 * enough of one kind.
 */
public final class Extrapolation {
  private final Function<FiniteGap, Estimate> quantity;
  private final List<FiniteGap> all;
  private final List<FiniteGap> fitted;

  Extrapolation(List<FiniteGap> sizes, Function<FiniteGap, Estimate> quantity) {
    this.quantity = quantity;
    this.all = sizes.stream().filter(size -> quantity.apply(size).exists()).toList();
    this.fitted =
        kinds(all)
            .filter(kind -> kind.size() >= LimitFit.QUADRATIC)
            .max(Comparator.comparingInt(kind -> kind.get(kind.size() - 1).rungs()))
            .orElse(all);
  }

  /** The sizes that the fit goes through, ascending. */
  public List<FiniteGap> fitted() {
    return fitted;
  }

  /** The fit at a value of 1/N; NaN if there is no size. */
  public double at(double inverseSize) {
    return fitted.isEmpty() ? Double.NaN : fit().at(inverseSize).value();
  }

  /** The fit at 1/N = 0, with an error that reaches the furthest rival. */
  public Estimate limit() {
    return fitted.isEmpty() ? Estimate.NONE : fit().limit(rivals());
  }

  /** Every size that has the quantity, ascending. */
  List<FiniteGap> all() {
    return all;
  }

  /** The middle of the range of all the fits, with an error that reaches both its ends. */
  Estimate range() {
    return fit().range(rivals());
  }

  /** The highest limit that a fit and the energies allow; without a quadratic, the longest size. */
  double highest() {
    double fits = fit().limits(rivals()).max().orElseThrow();
    return (fitted.size() < LimitFit.QUADRATIC ? Math.max(fits, longest()) : fits) + solverError();
  }

  /** The errors of the energies, as the fit magnifies them. */
  double solverError() {
    return fit().at(0).error();
  }

  /** The value at the longest size that was fitted. */
  double longest() {
    return fit().last().value();
  }

  /** A quantity against 1/N. */
  static LimitFit fit(List<FiniteGap> sizes, Function<FiniteGap, Estimate> quantity) {
    return LimitFit.of(sizes, size -> 1.0 / size.rungs(), quantity);
  }

  private LimitFit fit() {
    return fit(fitted, quantity);
  }

  private double[] rivals() {
    DoubleStream lines =
        kinds(all)
            .filter(sizes -> sizes.size() >= 2)
            .mapToDouble(sizes -> fit(sizes, quantity).last(2).at(0).value());
    return fitted.size() < LimitFit.QUADRATIC
        ? lines.toArray()
        : DoubleStream.concat(lines, DoubleStream.of(massive())).toArray();
  }

  /**
   * A gap Δ closes in on its limit as √(Δ² + v²/N²), which a polynomial underestimates while N is
   * below the correlation length. So this fits the square, without a term in 1/N.
   */
  private double massive() {
    LimitFit squares = fit(fitted, quantity.andThen(y -> new Estimate(y.value() * y.value(), 0)));
    double square = squares.last(LimitFit.QUADRATIC).at(0, 0, 2, 3).value();
    return Math.copySign(Math.sqrt(Math.max(0, square)), longest());
  }

  /** The sizes with even M, and those with odd M. */
  private static Stream<List<FiniteGap>> kinds(List<FiniteGap> sizes) {
    return Stream.of(0, 1).map(odd -> sizes.stream().filter(s -> s.sz() % 2 == odd).toList());
  }
}
