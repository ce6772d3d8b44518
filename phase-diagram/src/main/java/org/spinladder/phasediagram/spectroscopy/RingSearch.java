package org.spinladder.phasediagram.spectroscopy;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;

/** Follows one ring along a line, to where its Luttinger parameter falls to a critical value. */
final class RingSearch {
  /** Deep in a plateau the levels reorder, so the line is walked from its gapless end. */
  private static final int STEPS = 6;

  /** The accuracy of a root as a share of the line; far below any finite-size effect. */
  private static final double ACCURACY = 1e-5;

  private static final int MOST_EVALUATIONS = 400;

  private final EnergyEngine engine;
  private final DoubleFunction<Ladder> ring;
  private final Fraction fraction;
  private final int rungs;
  private final double from;
  private final double to;
  private final Map<Double, RingLevels> known = new HashMap<>();

  RingSearch(
      EnergyEngine engine,
      Fraction fraction,
      int rungs,
      DoubleFunction<Couplings> line,
      double from,
      double to) {
    this.engine = engine;
    this.ring = x -> Ladder.ring(rungs, line.apply(x));
    this.fraction = fraction;
    this.rungs = rungs;
    this.from = from;
    this.to = to;
  }

  /**
   * A plateau of period q opens at K = 2/q². For q = 2 the logarithmic corrections to both levels
   * cancel. For q = 3 they raise the ratio by a share between 0 and about 1/ln N, so the estimate
   * spans the roots for both.
   */
  Optional<Onset.Ring> find() {
    double critical = 16 / Math.pow(fraction.denominator(), 4);
    double raised = critical * (fraction.denominator() == 2 ? 1 : 1 + 1 / Math.log(rungs));
    OptionalDouble early = root(raised);
    OptionalDouble late = early.isEmpty() || raised == critical ? early : root(critical);
    if (late.isEmpty() || !isFluid(early.getAsDouble())) {
      return Optional.empty();
    }
    double a = early.getAsDouble();
    double b = late.getAsDouble();
    double error = Math.abs(a - b) / 2 + ACCURACY * Math.abs(to - from) + noise(b);
    return Optional.of(new Onset.Ring(rungs, new Estimate((a + b) / 2, error)));
  }

  boolean converged() {
    return known.values().stream().allMatch(RingLevels::converged);
  }

  private OptionalDouble root(double ratio) {
    if (!(levels(from).ratio() > ratio)) {
      return OptionalDouble.empty();
    }
    for (int step = 1; step <= STEPS; step++) {
      double before = point(step - 1);
      double here = point(step);
      if (levels(here).ratio() <= ratio) {
        return OptionalDouble.of(
            new BrentSolver(ACCURACY * Math.abs(to - from) / 2)
                .solve(
                    MOST_EVALUATIONS,
                    x -> levels(x).ratio() - ratio,
                    Math.min(before, here),
                    Math.max(before, here)));
      }
    }
    return OptionalDouble.empty();
  }

  /** How far the errors of the levels move a root, by the mean slope from the start of the line. */
  private double noise(double root) {
    RingLevels there = levels(root);
    return Math.abs(there.ratioError() * (root - from) / (levels(from).ratio() - there.ratio()));
  }

  /** The criterion is that of one fluid, whose ground state must be the ring's. */
  private boolean isFluid(double x) {
    Energy assumed = levels(x).ground();
    Energy lowest = engine.solve(ring.apply(x), Sector.sz(fraction.sz(rungs)));
    return assumed.energy() - lowest.energy() <= assumed.error() + lowest.error();
  }

  private double point(int step) {
    return from + (to - from) * step / STEPS;
  }

  private RingLevels levels(double x) {
    return known.computeIfAbsent(
        x, at -> RingLevels.of(engine, ring.apply(at), fraction.sz(rungs)));
  }
}
