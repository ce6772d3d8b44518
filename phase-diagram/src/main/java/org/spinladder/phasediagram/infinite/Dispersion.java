package org.spinladder.phasediagram.infinite;

import java.util.List;
import java.util.StringJoiner;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.UniformState;

/**
 * The magnons and domain walls above a uniform state. {@link DispersionSolver} computes them.
 *
 * @param state the ground state at the largest bond dimension. If it is a cat state, there are no
 *     bands
 * @param multiplets the bands that lie somewhere below their two-particle continuum, with those
 *     that coincide in one list. The lowest at {@code field} come first, and among equals the
 *     highest Sz
 * @param continua the two-particle states at {@code field}, lowest first
 * @param field midway between the fields at which the bands close the plateau. It is zero at
 *     fraction 0, and the field at which the lowest band reaches zero at fraction 1
 * @param converged whether every point below the continuum meets the tolerance, bound pairs apart
 */
public record Dispersion(
    UniformState state,
    List<List<Band>> multiplets,
    List<Continuum> continua,
    double field,
    boolean converged) {

  /**
   * A connected range of the energies of two particles.
   *
   * @param slices by rising total momentum
   */
  public record Continuum(List<Slice> slices) {
    /** Copies the list. */
    public Continuum {
      slices = List.copyOf(slices);
    }

    /** Its lowest energy. */
    public double bottom() {
      return slices.stream().mapToDouble(Slice::lower).min().orElseThrow();
    }
  }

  /**
   * A continuum at one total momentum.
   *
   * @param momentum per unit cell and in units of π
   * @param lower the least energy of the two particles
   * @param upper the greatest
   */
  public record Slice(double momentum, double lower, double upper) {}

  /** Copies the lists. */
  public Dispersion {
    multiplets = multiplets.stream().map(List::copyOf).toList();
    continua = List.copyOf(continua);
  }

  /** The bands of all multiplets, in their order. */
  public List<Band> bands() {
    return multiplets.stream().flatMap(List::stream).toList();
  }

  /** The largest error of a point below the continuum, bound pairs apart; NaN if there is none. */
  public double error() {
    return bands().stream()
        .filter(band -> !band.boundPair())
        .flatMap(band -> band.points().stream())
        .filter(point -> !point.inContinuum())
        .mapToDouble(Band.Point::error)
        .max()
        .orElse(Double.NaN);
  }

  /** One row for each point of each band, with a header line and every digit. */
  public String toCsv() {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add("band,sz,shift,legsSwapped,parity,boundPair,k,energy,error,inContinuum");
    int number = 0;
    for (Band band : bands()) {
      ExcitationKind kind = band.kind();
      String parity = kind.parity().map(Object::toString).orElse("");
      String head =
          "%s,%s,%s,%s,%s,%s"
              .formatted(
                  ++number, kind.sz(), kind.shift(), kind.legsSwapped(), parity, band.boundPair());
      for (Band.Point p : band.points()) {
        Object error = Double.isFinite(p.error()) ? p.error() : "";
        lines.add(
            "%s,%s,%s,%s,%s".formatted(head, p.momentum(), p.energy(), error, p.inContinuum()));
      }
    }
    return lines.toString();
  }
}
