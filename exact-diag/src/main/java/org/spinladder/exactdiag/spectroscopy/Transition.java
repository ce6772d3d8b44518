package org.spinladder.exactdiag.spectroscopy;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spinladder.model.RefusedException;

/**
 * The crossings of several rings, extrapolated along a straight line in 1/N².
 *
 * @param crossings by rising size
 * @param coupling the line's value at N = ∞
 * @param slope its slope against 1/N²
 * @param error an estimate of the distance from {@code coupling} to the true limit
 */
public record Transition(List<Crossing> crossings, double coupling, double slope, double error) {
  /** Copies the list. */
  public Transition {
    crossings = List.copyOf(crossings);
  }

  /**
   * Fits the three largest rings, since the smaller carry the larger 1/N⁴ terms. The error is twice
   * the distance to the limit of the parabola through those three, which measures these terms, plus
   * the crossings' own errors. Two rings show no curvature, so their error is the whole step from
   * the larger one to the limit.
   *
   * @throws RefusedException unless there are two or more crossings, all of different sizes
   */
  public static Transition extrapolate(List<Crossing> crossings) {
    requireSizes(crossings.stream().map(Crossing::size).toList());
    List<Crossing> sorted =
        crossings.stream().sorted(Comparator.comparingInt(Crossing::size)).toList();
    List<Crossing> largest = sorted.subList(Math.max(0, sorted.size() - 3), sorted.size());
    SimpleRegression line = new SimpleRegression();
    double polynomial = 0;
    double noise = 0;
    for (Crossing crossing : largest) {
      line.addData(abscissa(crossing), crossing.coupling());
      double weight = lagrangeWeight(crossing, largest);
      polynomial += weight * crossing.coupling();
      noise += Math.abs(weight) * crossing.error();
    }
    double limit = line.getIntercept();
    double truncation =
        largest.size() == 2
            ? Math.abs(limit - largest.get(1).coupling())
            : 2 * Math.abs(limit - polynomial);
    return new Transition(sorted, limit, line.getSlope(), truncation + noise);
  }

  static void requireSizes(List<Integer> sizes) {
    if (sizes.size() < 2 || sizes.stream().distinct().count() < sizes.size()) {
      throw new RefusedException(
          "An extrapolation needs two or more sizes, all different, not " + sizes + ".");
    }
  }

  /** Whether every crossing converged. */
  public boolean converged() {
    return crossings.stream().allMatch(Crossing::converged);
  }

  /** The weight of one point in the value at zero of the polynomial through all. */
  private static double lagrangeWeight(Crossing point, List<Crossing> all) {
    double weight = 1;
    for (Crossing other : all) {
      if (other.size() != point.size()) {
        weight *= abscissa(other) / (abscissa(other) - abscissa(point));
      }
    }
    return weight;
  }

  private static double abscissa(Crossing crossing) {
    return 1 / ((double) crossing.size() * crossing.size());
  }
}
