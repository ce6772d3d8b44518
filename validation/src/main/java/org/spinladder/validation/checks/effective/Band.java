package org.spinladder.validation.checks.effective;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.perturbation.EffectiveHamiltonian;

/**
 * The band of one quasi-particle on a ring, from exact diagonalization.
 *
 * @param energies its energy at k = 2πq/N for q = 0 to (N − 1)/2; the rest follows by reflection
 */
record Band(List<Double> energies) {
  /** Odd, and long enough for no term up to the fourth order to wind around the ring. */
  static final int RUNGS = 9;

  private static final int STEPS = 10_000;

  static Band ofTriplon(EnergyEngine exact, Couplings couplings) {
    return above(0, 1, exact, couplings);
  }

  static Band ofSinglon(EnergyEngine exact, Couplings couplings) {
    return above(RUNGS, RUNGS - 1, exact, couplings);
  }

  /** The band 2 Σ t_d cos(dk) of hopping amplitudes t_d. */
  static Band ofHopping(IntToDoubleFunction amplitude) {
    return new Band(
        IntStream.rangeClosed(0, RUNGS / 2)
            .mapToObj(
                q ->
                    IntStream.rangeClosed(1, RUNGS / 2)
                        .mapToDouble(
                            d -> 2 * amplitude.applyAsDouble(d) * Math.cos(d * waveNumber(q)))
                        .sum())
            .toList());
  }

  static double waveNumber(int q) {
    return 2 * Math.PI * q / RUNGS;
  }

  /** The t_d of the band 2 Σ t_d cos(dk) that passes through these energies. */
  double hopping(int distance) {
    return IntStream.range(0, energies.size())
            .mapToDouble(
                q -> (q == 0 ? 1 : 2) * energies.get(q) * Math.cos(distance * waveNumber(q)))
            .sum()
        / RUNGS;
  }

  /** The second derivative in k where the band is lowest. */
  double curvatureAtBottom() {
    DoubleUnaryOperator band = evenDerivative(0);
    double bottom =
        grid().boxed().min(Comparator.comparingDouble(band::applyAsDouble)).orElseThrow();
    return evenDerivative(2).applyAsDouble(bottom);
  }

  /** How far the bottom lies below the band's mean. */
  double depth() {
    return -grid().map(evenDerivative(0)).min().orElseThrow();
  }

  double width() {
    return grid().map(evenDerivative(0)).max().orElseThrow() + depth();
  }

  private DoubleUnaryOperator evenDerivative(int order) {
    double[] factors =
        IntStream.rangeClosed(1, RUNGS / 2)
            .mapToDouble(d -> 2 * hopping(d) * Math.pow(-d * d, order / 2.0))
            .toArray();
    return k ->
        IntStream.range(0, factors.length)
            .mapToDouble(i -> factors[i] * Math.cos((i + 1) * k))
            .sum();
  }

  private static DoubleStream grid() {
    return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> Math.PI * i / STEPS);
  }

  private static Band above(int background, int sz, EnergyEngine exact, Couplings couplings) {
    Ladder ring = Ladder.ring(RUNGS, couplings);
    double zero = energy(exact, ring, background, 0);
    return new Band(
        IntStream.rangeClosed(0, RUNGS / 2)
            .mapToObj(q -> energy(exact, ring, sz, q) - zero)
            .toList());
  }

  private static double energy(EnergyEngine exact, Ladder ring, int sz, int q) {
    return WeakLegs.converged(
        exact.solve(
            ring, Sector.sz(sz).with(EffectiveHamiltonian.parity(ring, sz)).withMomentum(q)));
  }
}
