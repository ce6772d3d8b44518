package org.spinladder.phasediagram.infinite;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spinladder.model.RefusedException;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;

/**
 * Computes the bands of magnons and domain walls with |Sz| up to 1. It raises the bond dimension
 * until the elementary ones meet a tolerance wherever they lie below the two-particle continuum, or
 * up to the engine's cap. Immutable.
 *
 * <pre>{@code
 * DispersionSolver.of(InfiniteVmps.standard())
 *     .solve(new InfiniteLadder(Couplings.of(1, 1, 0)), new Filling(0, 1))
 *     .bands();
 * }</pre>
 */
public final class DispersionSolver {
  private static final int DEFAULT_POINTS = 21;
  private static final int MOST_POINTS = 1001;

  /** The fewest even momenta from which a spline gives the continuum. */
  private static final int LEAST_SUPPORT = 13;

  /** In units of the exchange: what a run without a tolerance aims at, and what it settles for. */
  private static final double AIM = 1e-4;

  private static final double ACCEPTABLE = 1e-3;

  /** It settles once the states on all bonds of the cell are so many that a step takes seconds. */
  private static final int COSTLY = 80;

  private final InfiniteEngine engine;
  private final List<Double> momenta;
  private final OptionalDouble tolerance;
  private final Consumer<Dispersion> observer;

  private DispersionSolver(
      InfiniteEngine engine,
      List<Double> momenta,
      OptionalDouble tolerance,
      Consumer<Dispersion> observer) {
    this.engine = engine;
    this.momenta = momenta;
    this.tolerance = tolerance;
    this.observer = observer;
  }

  /**
   * A solver for 21 momenta, that aims at 1e-4 of the exchange between rungs, and counts 1e-3 as
   * converged.
   */
  public static DispersionSolver of(InfiniteEngine engine) {
    return new DispersionSolver(engine, even(DEFAULT_POINTS), OptionalDouble.empty(), result -> {});
  }

  /** Takes this many evenly spaced momenta, from 0 to π inclusive. */
  public DispersionSolver points(int count) {
    if (count < 2 || count > MOST_POINTS) {
      throw new RefusedException(
          "A band has from 2 to %s points, not %s.".formatted(MOST_POINTS, count));
    }
    return new DispersionSolver(engine, even(count), tolerance, observer);
  }

  /** Takes these momenta, per unit cell and in units of π, from 0 to 1. */
  public DispersionSolver momenta(double... values) {
    if (values.length == 0) {
      throw new RefusedException("A band needs at least one momentum.");
    }
    for (double k : values) {
      if (!(k >= 0 && k <= 1)) {
        throw new RefusedException(
            "A momentum is given in units of π and lies from 0 to 1, and " + k + " does not.");
      }
    }
    List<Double> sorted = Arrays.stream(values).map(Math::abs).sorted().distinct().boxed().toList();
    return new DispersionSolver(engine, sorted, tolerance, observer);
  }

  /** Sets the absolute error of each energy below the continuum. Bound pairs need not meet it. */
  public DispersionSolver tolerance(double error) {
    return new DispersionSolver(engine, momenta, Tolerance.of(error), observer);
  }

  /** Hands out the bands of each bond dimension that is not the last, marked as not converged. */
  public DispersionSolver observe(Consumer<Dispersion> listener) {
    return new DispersionSolver(engine, momenta, tolerance, listener);
  }

  /** The bands above the lowest uniform state at a magnetization. */
  public Dispersion solve(InfiniteSystem system, Filling filling) {
    boolean dense = momenta.size() >= LEAST_SUPPORT && momenta.equals(even(momenta.size()));
    double aim = tolerance.orElse(AIM * system.exchange());
    double acceptable = tolerance.orElse(ACCEPTABLE * system.exchange());
    BandRefinement bands = new BandRefinement(dense ? momenta : even(LEAST_SUPPORT), momenta, aim);
    Iterator<UniformState> states = engine.refine(system, filling);
    while (true) {
      UniformState state = states.next();
      if (state.cat() != Cat.NONE) {
        if (staysCat(state) || !states.hasNext()) {
          return new Dispersion(state, List.of(), List.of(), Double.NaN, false);
        }
      } else if (BandEnergies.canJudge(state) || !states.hasNext()) {
        bands.refine(state);
        if (bands.within(isCostly(state) ? acceptable : aim, momenta) || !states.hasNext()) {
          return dispersion(
              state, bands, field(state, bands, true), bands.within(acceptable, momenta));
        }
        observer.accept(dispersion(state, bands, field(state, bands, false), false));
      }
    }
  }

  private static boolean isCostly(UniformState state) {
    return state.bondDimension() * state.cell() >= COSTLY;
  }

  /** At a small bond dimension a cat state may be an accident. */
  private static boolean staysCat(UniformState state) {
    return BandEnergies.canJudge(state) && state.coarser().orElseThrow().cat() != Cat.NONE;
  }

  private Dispersion dispersion(
      UniformState state, BandRefinement bands, double field, boolean converged) {
    return new Dispersion(
        state,
        Multiplets.of(bands.bands(momenta), field),
        bands.elementaryPairs().continua(field),
        field,
        converged);
  }

  /** A band reaches zero at the field ε/Sz, taken at its lowest point or at its very minimum. */
  private static double field(UniformState state, BandRefinement bands, boolean minimize) {
    if (state.filling().numerator() == 0) {
      return 0;
    }
    return bands.closingBands().stream()
        .mapToDouble(
            band -> (minimize ? minimum(state, band) : band.lowest().energy()) / band.kind().sz())
        .average()
        .orElse(0);
  }

  private static double minimum(UniformState state, Band band) {
    OptionalDouble near = OptionalDouble.of(band.lowest().momentum());
    return state.bandMinimum(band.kind(), near, Double.POSITIVE_INFINITY).energy();
  }

  private static List<Double> even(int count) {
    return IntStream.range(0, count).mapToObj(i -> (double) i / (count - 1)).toList();
  }
}
