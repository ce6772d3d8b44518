package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.Series;
import org.spinladder.phasediagram.infinite.Band;
import org.spinladder.phasediagram.infinite.Dispersion;
import org.spinladder.phasediagram.infinite.DispersionSolver;
import org.spinladder.reports.Captions;
import org.spinladder.reports.Decimals;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.SingleLeg;

/** The infinite engine against finite VMPS, ED and perturbation theory. */
@Checks(OtherEnginesCheck.GROUP)
final class OtherEnginesCheck {
  static final String GROUP = "The infinite ladder agrees with the other engines";

  private static final Accuracy ACCURACY = new Accuracy(1e-8);
  private static final int RING = 10;

  /** What a band is asked for, in units of J⊥. */
  private static final double BAND = 1e-6;

  @Test
  @DisplayName("The energy per rung is the slope of finite VMPS, with every coupling switched on")
  void slope(Engines engines, Evidence evidence) {
    expectSlope(new Couplings(1, 0.4, 0.15, 0.1, 1.3), "0", 6, engines, evidence);
  }

  @ParameterizedTest(name = "({0}, {1}, {2}) at {3}")
  @CsvSource({"1, 0.6, 0.2, 0", "1, 0.2, 0.12, 1/2", "1, 0.1, 0.06, 1/2"})
  @InTier(Tier.FULL)
  @DisplayName("The energy per rung is the slope of finite VMPS")
  void longSlope(
      double jperp, double j1, double j2, String fraction, Engines engines, Evidence evidence) {
    expectSlope(Couplings.of(jperp, j1, j2), fraction, 16, engines, evidence);
  }

  @Test
  @DisplayName("The triplon band is that of an ED ring at each of its momenta")
  void triplonOfRing(Engines engines, Evidence evidence) {
    double x = 0.25;
    Couplings couplings = Couplings.of(1, x, x * x);
    Ladder ring = Ladder.ring(RING, couplings);
    EnergyEngine exact = engines.exact(Accuracy.REFERENCE.asked());
    Estimate vacuum = new Problem(ring, Sector.sz(0).even().withMomentum(0)).solvedBy(exact);
    evidence.parameter("ring", ring);
    Tolerance tolerance =
        within(BAND, "what the band is asked for")
            .plus(RING * Math.pow(x, RING), "N (J1/J⊥)^N for paths round the ring");
    for (Band.Point point : triplon(couplings, RING / 2 + 1, engines, evidence)) {
      int k = (int) Math.round(point.momentum() * RING / 2);
      evidence
          .that("ε at k = 2π·%s/%s".formatted(k, RING), point.energy())
          .isCloseTo(
              new Problem(ring, Sector.sz(1).odd().withMomentum(k)).solvedBy(exact).minus(vacuum),
              "ED",
              tolerance);
    }
  }

  @Test
  @DisplayName("The triplon band follows the perturbation series")
  void triplonOfSeries(Run run, Engines engines, Evidence evidence) {
    Couplings couplings = Couplings.of(1, 0.1, 0.06);
    int order = run.size(4, 6);
    Series series = EffectiveHamiltonian.toOrder(order).triplonDispersion();
    Series last =
        new Series(series.entries().stream().filter(e -> e.monomial().order() == order).toList());
    List<Band.Point> band = triplon(couplings, 7, engines, evidence);
    double largest =
        band.stream()
            .mapToDouble(point -> Math.abs(last.at(couplings, Math.PI * point.momentum())))
            .max()
            .orElseThrow();
    for (Band.Point point : band) {
      evidence
          .that("ε at k = " + Decimals.rounded(point.momentum(), 3) + "π", point.energy())
          .isCloseTo(
              series.at(couplings, Math.PI * point.momentum()),
              "the series to order " + order,
              within(BAND, "what the band is asked for")
                  .plus(largest, "the largest value of the series' last order"));
    }
  }

  /** An odd number of spins holds one wall, which the ends confine as a box does. */
  @Test
  @InTier(Tier.FULL)
  @DisplayName("The spin gap of Majumdar-Ghosh legs is twice a wall's energy in finite VMPS")
  void wallOfOddChains(Engines engines, Evidence evidence) {
    Couplings legs = Couplings.of(0, 1, 0.5);
    double shorter = wall(Ladder.open(101, legs), engines, evidence);
    double longer = wall(Ladder.open(201, legs), engines, evidence);
    double step = 2 * (longer - shorter) / (Math.pow(201.0 / 101, 2) - 1);
    KnownPlateau known =
        KnownPlateau.spinGap(
            legs,
            2 * longer + step,
            Math.abs(step) / 4,
            "101 and 201 spins extrapolated in 1/N², to a quarter of that step");
    known.expect(known.problem().gap(engines.infinite()), evidence);
  }

  private static double wall(Ladder odd, Engines engines, Evidence evidence) {
    Energy state = engines.vmps(ACCURACY.asked()).solve(SingleLeg.of(odd), odd.rungs() / 2);
    evidence.equal("converged at N = " + odd.rungs(), state.converged(), true, "finite VMPS");
    return state.energy() + 0.375 * odd.rungs();
  }

  /** The ends drop out of the slope exponentially, so the last change covers what is left. */
  private static void expectSlope(
      Couplings couplings, String fraction, int step, Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(couplings, fraction);
    List<Estimate> totals =
        IntStream.of(step, 2 * step, 3 * step)
            .mapToObj(
                rungs ->
                    Problem.of(
                            Ladder.open(rungs, couplings),
                            (int) Math.round(rungs * problem.filling().value()))
                        .solvedBy(engines.underTest(ACCURACY.asked())))
            .toList();
    Energy first = totals.get(1).minus(totals.get(0)).times(1.0 / step);
    Energy second = totals.get(2).minus(totals.get(1)).times(1.0 / step);
    evidence
        .that("e at " + problem, problem.state(engines.infinite(ACCURACY.asked())))
        .isCloseTo(
            second,
            "the slope of finite VMPS from N = %s to %s".formatted(2 * step, 3 * step),
            ACCURACY
                .toleranceOf(2)
                .plus(Math.abs(second.energy() - first.energy()), "the slope's last change"));
  }

  private static List<Band.Point> triplon(
      Couplings couplings, int points, Engines engines, Evidence evidence) {
    Dispersion dispersion =
        DispersionSolver.of(engines.infinite())
            .points(points)
            .tolerance(BAND)
            .solve(new InfiniteLadder(couplings), new Filling(0, 1));
    Band lowest = dispersion.bands().get(0);
    evidence.parameter("system", Captions.ofInfinite(couplings));
    evidence.equal("bands converged", dispersion.converged(), true, "a gapped ladder");
    evidence.equal("Sz of the lowest band", lowest.kind().sz(), 1.0, "a triplet");
    return lowest.points();
  }
}
