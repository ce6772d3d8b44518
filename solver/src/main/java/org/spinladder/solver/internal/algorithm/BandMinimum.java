package org.spinladder.solver.internal.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds the minimum of a band that is even and periodic in the momentum k. It fits parabolas in cos
 * k, in which such a band is smooth and its ends are ordinary points.
 */
public final class BandMinimum {
  /** A wider spacing has missed incommensurate minima, which second neighbours put anywhere. */
  private static final int SCAN_INTERVALS = 6;

  /** The accuracy of a scan, in units of the exchange, and how far off that can leave an energy. */
  private static final double ROUGH = 1e-4;

  private static final double ROUGH_ERROR = 30 * ROUGH;

  private static final double FIRST_STEP = 0.03 * Math.PI;
  private static final int MOST_STEPS = 20;

  /**
   * A band that dips within the first step from an end of the zone rises less than this over it.
   */
  private static final double SHALLOW = 1e-4;

  private final Band band;
  private final double negligible;
  private final double rival;
  private final NavigableMap<Double, Double> energies = new TreeMap<>();

  /**
   * A point of the band.
   *
   * @param momentum from 0 to π
   * @param energy its energy
   */
  public record Point(double momentum, double energy) {}

  /** An energy that costs more the better it is to be known. */
  public interface Band {
    /**
     * The energy at a momentum.
     *
     * @param negligible the gain that is not worth more work
     * @param lowest far above this, a few digits of the distance to it are enough
     */
    double energy(double momentum, double negligible, double lowest);
  }

  /**
   * Prepares a search.
   *
   * @param negligible the gain in an energy that is not worth more work
   * @param rival a minimum above this energy is wanted only to a share of the distance
   */
  public BandMinimum(Band band, double negligible, double rival) {
    this.rival = rival;
    this.band = band;
    this.negligible = negligible;
  }

  /** The lowest of all minima that a scan of the zone shows. */
  public Point global() {
    double[] rough = new double[SCAN_INTERVALS + 1];
    Arrays.fill(rough, Double.POSITIVE_INFINITY);
    int best = 0;
    for (int i = 0; i < rough.length; i++) {
      rough[i] =
          band.energy(
              Math.PI * i / SCAN_INTERVALS,
              Math.max(negligible, ROUGH),
              Math.min(rival, rough[best]));
      best = rough[i] < rough[best] ? i : best;
    }
    List<Point> minima = new ArrayList<>();
    for (int i = 0; i < rough.length; i++) {
      double before = rough[Math.abs(i - 1)];
      double after = rough[i < SCAN_INTERVALS ? i + 1 : i - 1];
      // A parabola through three points dips below the middle one by at most an eighth of this.
      double curvature = before + after - 2 * rough[i];
      boolean dips =
          rough[i] < Math.min(before, after) - resolution(rough[i])
              && rough[i] - curvature / 4 < rough[best] + ROUGH_ERROR;
      if (dips || i == best) {
        double offset = curvature > resolution(rough[i]) ? (before - after) / (2 * curvature) : 0;
        energies.clear();
        minima.add(near(Math.PI * (i + offset) / SCAN_INTERVALS));
      }
    }
    return Collections.min(minima, Comparator.comparingDouble(Point::energy));
  }

  /** The minimum that a momentum leads down to. */
  public Point near(double momentum) {
    at(momentum);
    double lowest = momentum;
    for (double step = FIRST_STEP; ; step *= 2) {
      if (energies.lowerKey(lowest) == null) {
        at(Math.max(0, lowest - step));
      }
      if (energies.higherKey(lowest) == null) {
        at(Math.min(Math.PI, lowest + step));
      }
      if (lowestAround(lowest) == lowest) {
        return descend(lowest);
      }
      lowest = lowestAround(lowest);
    }
  }

  private Point descend(double start) {
    double lowest = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      OptionalDouble next = vertex(lowest);
      next = next.isPresent() ? next : probe(lowest);
      if (next.isEmpty()) {
        break;
      }
      lowest = at(next.getAsDouble()) < at(lowest) ? next.getAsDouble() : lowest;
    }
    return new Point(lowest, at(lowest));
  }

  /**
   * Where a parabola promises a gain, if it does. It goes through the nearest points, or through
   * the neighbours on both sides if that one has no minimum between them.
   */
  private OptionalDouble vertex(double lowest) {
    List<Double> nearest =
        energies.keySet().stream()
            .filter(known -> known != lowest)
            .sorted(Comparator.comparing(known -> Math.abs(known - lowest)))
            .limit(2)
            .toList();
    return parabola(lowest, nearest)
        .or(() -> parabola(lowest, neighbours(lowest)))
        .filter(vertex -> vertex.energy < at(lowest) - resolution(at(lowest)))
        .stream()
        .mapToDouble(Point::momentum)
        .findFirst();
  }

  /**
   * The minimum of the parabola through a point and two others, if it is between its neighbours.
   */
  private Optional<Point> parabola(double lowest, List<Double> others) {
    if (others.size() < 2) {
      return Optional.empty();
    }
    double first = Math.cos(others.get(0)) - Math.cos(lowest);
    double second = Math.cos(others.get(1)) - Math.cos(lowest);
    double chord = (at(others.get(0)) - at(lowest)) / first;
    double curvature = ((at(others.get(1)) - at(lowest)) / second - chord) / (second - first);
    double step = (curvature * first - chord) / (2 * curvature);
    double momentum = Math.acos(Math.cos(lowest) + step);
    boolean between =
        momentum > Objects.requireNonNullElse(energies.lowerKey(lowest), 0.0)
            && momentum < Objects.requireNonNullElse(energies.higherKey(lowest), Math.PI);
    return curvature > 0 && between
        ? Optional.of(new Point(momentum, at(lowest) - curvature * step * step))
        : Optional.empty();
  }

  /**
   * A point where a shallow dip may hide: nearby on a side that is still wide, or between an end of
   * the zone and its only neighbour.
   */
  private OptionalDouble probe(double lowest) {
    double resolution = resolution(at(lowest));
    if (energies.size() == 2 && resolution < SHALLOW / 4) {
      double neighbour = neighbours(lowest).get(0);
      if (at(neighbour) < at(lowest) + SHALLOW) {
        return OptionalDouble.of((lowest + neighbour) / 2);
      }
    }
    return neighbours(lowest).stream()
        .filter(k -> Math.abs(k - lowest) > 1.5 * FIRST_STEP && at(k) > at(lowest) + resolution)
        .mapToDouble(k -> lowest + Math.copySign(FIRST_STEP, k - lowest))
        .findFirst();
  }

  private List<Double> neighbours(double momentum) {
    return Stream.of(energies.lowerKey(momentum), energies.higherKey(momentum))
        .filter(Objects::nonNull)
        .toList();
  }

  private double lowestAround(double momentum) {
    double lowest = momentum;
    for (double neighbour : neighbours(momentum)) {
      lowest = at(neighbour) < at(lowest) - resolution(at(lowest)) ? neighbour : lowest;
    }
    return lowest;
  }

  /** The gain from an energy that is not worth another point. */
  private double resolution(double energy) {
    return Math.max(3 * negligible, 0.05 * (energy - rival));
  }

  private double at(double momentum) {
    double lowest = energies.values().stream().reduce(rival, Math::min);
    return energies.computeIfAbsent(momentum, k -> band.energy(k, negligible, lowest));
  }
}
