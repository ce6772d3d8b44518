package org.spinladder.validation.checks.closedform;

import static org.spinladder.validation.Tolerance.within;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.Solver;

/**
 * Series in x = J1/J⊥, at J⊥ = 1. What a series leaves over must fall with the first power that it
 * omits; a wrong coefficient lowers that power by a whole number.
 */
@Checks("Closed forms hold")
final class StrongRungCheck {
  /** Longer than any process of fourth order. */
  private static final int RUNGS = 9;

  private static final double X = 0.02;
  private static final double J2_OVER_J1 = 0.6;
  private static final Accuracy ACCURACY = new Accuracy(1e-11);
  private static final String TRIPLON = "1 + ε + J1² + J2² − ε²/2 with ε = J1 cos k + J2 cos 2k";
  private static final Tolerance POWER =
      within(0.25, "the next order shifts the power by several x, and a wrong term by 1");

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("The singlet vacuum follows its series to third order")
  void vacuum(Solver solver, Engines engines, Evidence evidence) {
    EnergyEngine engine = solver.from(engines, ACCURACY);
    evidence.parameter("ladder", ring(X));
    Energy power =
        power(ring -> Problem.of(ring, 0).solvedBy(engine).minus(exactly(vacuumSeries(ring))));
    evidence
        .that("power of x in the remainder", power)
        .isCloseTo(4, "−3/4 − 3(J1² + J2²)/8 − 3(J1³ − 3J1²J2 + J2³)/16 for each rung", POWER);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("The spin gap follows the triplon's series to second order")
  void gap(Solver solver, Engines engines, Evidence evidence) {
    EnergyEngine engine = solver.from(engines, ACCURACY);
    evidence.parameter("ladder", ring(X));
    Energy power =
        power(ring -> excitation(ring, Sector.sz(1), engine).minus(exactly(gapSeries(ring))));
    evidence.that("power of x in the remainder", power).isCloseTo(3, TRIPLON, POWER);
  }

  /** The remainder is summed over the band, since at a single k its leading term may vanish. */
  @Test
  @DisplayName("The whole triplon band follows its series to second order: ED")
  void band(Engines engines, Evidence evidence) {
    EnergyEngine exact = engines.exact(ACCURACY.asked());
    evidence.parameter("ladder", ring(X));
    Energy power =
        power(
            ring ->
                IntStream.range(0, RUNGS)
                    .mapToObj(
                        k ->
                            excitation(ring, Sector.sz(1).withMomentum(k), exact)
                                .minus(exactly(triplonSeries(ring, k))))
                    .map(remainder -> remainder.times(Math.signum(remainder.energy())))
                    .reduce(exactly(0), Estimate::plus));
    evidence.that("power of x in Σ |remainder|", power).isCloseTo(3, TRIPLON, POWER);
  }

  /** The exponent with which a remainder falls from x to x/2. */
  private static Energy power(Function<Ladder, Estimate> remainder) {
    Estimate coarse = remainder.apply(ring(X));
    Estimate fine = remainder.apply(ring(X / 2));
    double power = Math.log(coarse.energy() / fine.energy()) / Math.log(2);
    return Energy.of(power, 0, coarse.converged() && fine.converged());
  }

  private static Estimate excitation(Ladder ring, Sector sector, EnergyEngine engine) {
    return new Problem(ring, sector).solvedBy(engine).minus(Problem.of(ring, 0).solvedBy(engine));
  }

  private static double vacuumSeries(Ladder ring) {
    double j1 = ring.couplings().j1();
    double j2 = ring.couplings().j2();
    double third = j1 * j1 * j1 - 3 * j1 * j1 * j2 + j2 * j2 * j2;
    return RUNGS * (-0.75 - 3 * (j1 * j1 + j2 * j2) / 8 - 3 * third / 16);
  }

  private static double gapSeries(Ladder ring) {
    return IntStream.range(0, RUNGS).mapToDouble(k -> triplonSeries(ring, k)).min().orElseThrow();
  }

  private static double triplonSeries(Ladder ring, int k) {
    double j1 = ring.couplings().j1();
    double j2 = ring.couplings().j2();
    double q = 2 * Math.PI * k / RUNGS;
    double hopping = j1 * Math.cos(q) + j2 * Math.cos(2 * q);
    return 1 + hopping + j1 * j1 + j2 * j2 - hopping * hopping / 2;
  }

  private static Ladder ring(double x) {
    return Ladder.ring(RUNGS, Couplings.of(1, x, J2_OVER_J1 * x));
  }

  private static Estimate exactly(double value) {
    return new Estimate(value, 0, true);
  }
}
