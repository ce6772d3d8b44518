package org.spinladder.phasediagram.gap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The limit N → ∞ of a quantity, from the quadratic a + b/N + c/N² (a line for two sizes).
 *
 * <p>A quadratic through three sizes has no residual, so its error comes from rival forms that fit
 * as well. Sizes with even and odd M can lie on two curves, and are fitted apart if there are
 * enough of one kind.
 */
public final class Extrapolation {
  /** A quadratic needs this many sizes. */
  static final int QUADRATIC = 3;

  /** Fits can agree by chance: none is trusted to better than this share of the way it goes. */
  private static final double LEAST_DOUBT = 0.1;

  private final Function<FiniteGap, Estimate> quantity;
  private final List<FiniteGap> all;
  private final List<FiniteGap> fitted;

  Extrapolation(List<FiniteGap> sizes, Function<FiniteGap, Estimate> quantity) {
    this.quantity = quantity;
    this.all = sizes.stream().filter(size -> quantity.apply(size).exists()).toList();
    this.fitted =
        kinds(all)
            .filter(kind -> kind.size() >= QUADRATIC)
            .max(Comparator.comparingInt(kind -> last(kind, 1).get(0).rungs()))
            .orElse(all);
  }

  /** The sizes that the fit goes through, ascending. */
  public List<FiniteGap> fitted() {
    return fitted;
  }

  /** The fit at a value of 1/N; NaN if there is no size. */
  public double at(double inverseSize) {
    return fitted.isEmpty() ? Double.NaN : fit(fitted).at(inverseSize, values(fitted));
  }

  /** The fit at 1/N = 0, with an error that reaches the furthest rival. */
  public Estimate limit() {
    return around(at(0));
  }

  /** The middle of the range of all the fits, with an error that reaches both its ends. */
  Estimate range() {
    var fits = fits().summaryStatistics();
    return around((fits.getMin() + fits.getMax()) / 2);
  }

  /** The errors of the energies, as the fit magnifies them. */
  double solverError() {
    double[] errors = fitted.stream().map(quantity).mapToDouble(Estimate::error).toArray();
    return fit(fitted).errorOfLimit(errors);
  }

  private Estimate around(double centre) {
    if (fitted.isEmpty()) {
      return Estimate.NONE;
    }
    double spread = fits().map(fit -> Math.abs(fit - centre)).max().orElseThrow();
    double way = Math.abs(longest() - centre);
    // Without a quadratic, nothing tests the fit; and one size tells only the scale.
    double doubt =
        switch (fitted.size()) {
          case 1 -> Math.abs(centre);
          case 2 -> way;
          default -> LEAST_DOUBT * way;
        };
    return new Estimate(centre, spread + doubt + solverError());
  }

  private DoubleStream fits() {
    return DoubleStream.concat(DoubleStream.of(at(0)), rivals());
  }

  /** The value at the longest size that was fitted. */
  double longest() {
    return values(last(fitted, 1))[0];
  }

  private DoubleStream rivals() {
    DoubleStream lines =
        Stream.concat(Stream.of(fitted), kinds(all))
            .filter(sizes -> sizes.size() >= 2)
            .mapToDouble(sizes -> limitOf(last(sizes, 2)));
    if (fitted.size() < QUADRATIC) {
      return lines;
    }
    List<FiniteGap> longest = last(fitted, QUADRATIC);
    return DoubleStream.concat(lines, DoubleStream.of(limitOf(longest), massive(longest)));
  }

  /**
   * A gap Δ closes in on its limit as √(Δ² + v²/N²), which a polynomial underestimates while N is
   * below the correlation length. So this fits the square, without a term in 1/N.
   */
  private double massive(List<FiniteGap> sizes) {
    double[] squares = Arrays.stream(values(sizes)).map(v -> v * v).toArray();
    double square = new Polynomial(rungs(sizes), 0, 2, 3).at(0, squares);
    return Math.copySign(Math.sqrt(Math.max(0, square)), longest());
  }

  private double limitOf(List<FiniteGap> sizes) {
    return fit(sizes).at(0, values(sizes));
  }

  private double[] values(List<FiniteGap> sizes) {
    return sizes.stream().map(quantity).mapToDouble(Estimate::value).toArray();
  }

  private static Polynomial fit(List<FiniteGap> sizes) {
    return new Polynomial(
        rungs(sizes), IntStream.range(0, Math.min(QUADRATIC, sizes.size())).toArray());
  }

  private static int[] rungs(List<FiniteGap> sizes) {
    return sizes.stream().mapToInt(FiniteGap::rungs).toArray();
  }

  /** The sizes with even M, and those with odd M. */
  private static Stream<List<FiniteGap>> kinds(List<FiniteGap> sizes) {
    return Stream.of(0, 1).map(odd -> sizes.stream().filter(s -> s.sz() % 2 == odd).toList());
  }

  private static List<FiniteGap> last(List<FiniteGap> sizes, int count) {
    return sizes.subList(sizes.size() - count, sizes.size());
  }
}
