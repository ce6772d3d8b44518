package org.spinladder.phasediagram.order;

import java.util.function.IntToDoubleFunction;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Estimate;

/** An order parameter along one open ladder. Immutable. */
public final class Profile {
  /** The shortest ladder whose middle third is clear of the rungs at its ends. */
  static final int SHORTEST = 8;

  private final OrderParameter parameter;
  private final double[] values;
  private final double solverError;

  private Profile(OrderParameter parameter, double[] values, double solverError) {
    this.parameter = parameter;
    this.values = values;
    this.solverError = solverError;
  }

  /**
   * Takes one value for each rung, or for each plaquette.
   *
   * @throws RefusedException if the ladder is too short, or dimers are sought on an odd length
   */
  public static Profile of(OrderParameter parameter, double[] values) {
    Profile profile = new Profile(parameter, values.clone(), 0);
    requireLength(parameter, profile.rungs());
    return profile;
  }

  static void requireLength(OrderParameter parameter, int rungs) {
    if (rungs < SHORTEST) {
      throw new RefusedException(
          "A profile needs at least %s rungs, not %s.".formatted(SHORTEST, rungs));
    }
    if (parameter.onPlaquettes() && rungs % 2 != 0) {
      throw new RefusedException(
          "Dimers do not fit on %s rungs: take %s or %s.".formatted(rungs, rungs - 1, rungs + 1));
    }
  }

  /** This profile, with its distance from that of a less accurate state as its solver's error. */
  public Profile refining(Profile rougher) {
    return new Profile(parameter, values, Math.abs(middle() - rougher.middle()));
  }

  /** N. */
  public int rungs() {
    return values.length + (parameter.onPlaquettes() ? 1 : 0);
  }

  /** The values, from one end to the other. */
  public double[] values() {
    return values.clone();
  }

  /**
   * The mean over the middle third of |Σ O(j) exp(2πij/p)|, summed over one period p. That is the
   * strong bond less the weak one, or the distance of the odd rung out from the other two. Its
   * error is the solver's, plus the difference between the two halves, which a true ground state
   * does not have.
   */
  public Estimate amplitude() {
    double centre = (values.length - 1) / 2.0;
    double asymmetry = average(j -> Math.abs(local(j) - local((int) (2 * centre) - j)));
    return new Estimate(middle(), solverError + asymmetry);
  }

  private double middle() {
    return average(this::local);
  }

  /** The weights fall smoothly to zero, so that the mean does not jump with the length. */
  private double average(IntToDoubleFunction quantity) {
    double centre = (values.length - 1) / 2.0;
    double reach = rungs() / 6.0;
    double sum = 0;
    double weights = 0;
    for (int j = (int) Math.ceil(centre - reach); j <= centre + reach; j++) {
      double weight = 1 + Math.cos(Math.PI * (j - centre) / reach);
      sum += weight * quantity.applyAsDouble(j);
      weights += weight;
    }
    return sum / weights;
  }

  /** Averages all periods that hold j, in which a slope of the background cancels. */
  private double local(int j) {
    int period = parameter.period();
    double real = 0;
    double imaginary = 0;
    for (int d = 1 - period; d < period; d++) {
      double term = values[j + d] * (period - Math.abs(d)) / period;
      real += term * Math.cos(2 * Math.PI * d / period);
      imaginary += term * Math.sin(2 * Math.PI * d / period);
    }
    return Math.hypot(real, imaginary);
  }
}
