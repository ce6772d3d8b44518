package org.spinladder.phasediagram.infinite;

import java.util.List;
import java.util.stream.IntStream;
import org.spinladder.model.infinite.ExcitationKind;

/**
 * The lowest excitation of one kind at each of some momenta.
 *
 * @param kind its quantum numbers
 * @param boundPair whether even its bottom lies above that of its continuum, so that it is two
 *     lighter particles which are bound at some momenta
 * @param points by rising momentum
 */
public record Band(ExcitationKind kind, boolean boundPair, List<Point> points) {
  /** Energies that differ by less than this share of their size are the same. */
  static final double ROUNDING = 1e-9;

  /**
   * One point of a band.
   *
   * @param momentum per unit cell and in units of π, from 0 to 1
   * @param energy above the ground state, at zero field
   * @param error from the change with the bond dimension; infinite if there was only one
   * @param inContinuum whether two other excitations with the same total quantum numbers are as
   *     low. The point is then no particle, and only a rough value for the edge of their continuum
   */
  public record Point(double momentum, double energy, double error, boolean inContinuum) {}

  /** Copies the list. */
  public Band {
    points = List.copyOf(points);
  }

  /** The energy of one of its points in a field h, which lowers it by h·Sz. */
  public double energy(Point point, double field) {
    return point.energy() - field * kind.sz();
  }

  Point lowest() {
    return points.stream().reduce((a, b) -> b.energy() < a.energy() ? b : a).orElseThrow();
  }

  /** Whether two bands agree within their errors, both in a field and without it. */
  boolean coincidesWith(Band other, double field) {
    return (field == 0 || kind.sz() == other.kind.sz())
        && kind.domainWall() == other.kind.domainWall()
        && IntStream.range(0, points.size())
            .allMatch(i -> agree(points.get(i), other.points.get(i)));
  }

  /** Whether two energies are the same within an error, unless that is unknown. */
  static boolean agree(double a, double b, double error) {
    return Math.abs(a - b) <= (Double.isFinite(error) ? error : 0) + ROUNDING * Math.abs(a);
  }

  private static boolean agree(Point a, Point b) {
    return agree(a.energy(), b.energy(), a.error() + b.error());
  }
}
