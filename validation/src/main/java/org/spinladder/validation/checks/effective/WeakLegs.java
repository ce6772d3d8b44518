package org.spinladder.validation.checks.effective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.validation.Tolerance.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.reports.Decimals;
import org.spinladder.validation.Tolerance;

/**
 * One sector of a ladder with J⊥ = 1, followed as the leg coupling x = J1 goes to zero.
 *
 * @param j2 J2/J1
 * @param jcross the diagonal exchange over J1
 */
record WeakLegs(int rungs, boolean periodic, double j2, double jcross, int sz) {
  /** What is asked of ED: about a hundred times the rounding of these ladders' energies. */
  static final double ACCURACY = 1e-13;

  /** From where x⁵ is thirty times {@link #ACCURACY}, over a factor of four. */
  private static final List<Double> COUPLINGS = List.of(0.005, 0.01, 0.02);

  static final Tolerance OF_EXPONENT =
      within(0.2, "a wrong term moves it by a whole unit, the next order by a multiple of x");

  static double[] x() {
    return COUPLINGS.stream().mapToDouble(x -> x).toArray();
  }

  /** The slope of log |error| against log x. */
  static double exponent(double[] errors) {
    SimpleRegression fit = new SimpleRegression();
    for (int i = 0; i < errors.length; i++) {
      fit.addData(Math.log(COUPLINGS.get(i)), Math.log(Math.abs(errors[i])));
    }
    return fit.getSlope();
  }

  static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  /** The value of an energy that is about to enter a difference or a fit. */
  static double converged(Energy energy) {
    assertThat(energy.converged()).as("the energy %s has converged", energy.energy()).isTrue();
    return energy.energy();
  }

  WeakLegs inSector(int other) {
    return new WeakLegs(rungs, periodic, j2, jcross, other);
  }

  Ladder ladder(double x) {
    return new Ladder(rungs, Couplings.of(1, x, j2 * x).withJcross(jcross * x), periodic);
  }

  /** The quasi-spin states' sector. The other parity needs a t0, and lies about J⊥ higher. */
  Sector sector() {
    return Sector.sz(sz).with(EffectiveHamiltonian.parity(ladder(1), sz));
  }

  /** The lowest energy at each x. */
  double[] energies(EnergyEngine engine) {
    return Arrays.stream(x()).map(x -> converged(engine.solve(ladder(x), sector()))).toArray();
  }

  @Override
  public String toString() {
    return "%s, N = %s, J2/J1 = %s%s, M = %s"
        .formatted(
            periodic ? "ring" : "open",
            rungs,
            Decimals.of(j2),
            jcross == 0 ? "" : ", jcross/J1 = " + jcross,
            sz);
  }
}
