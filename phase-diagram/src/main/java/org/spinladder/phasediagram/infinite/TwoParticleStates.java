package org.spinladder.phasediagram.infinite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.spinladder.model.Parity;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.phasediagram.infinite.Dispersion.Continuum;
import org.spinladder.phasediagram.infinite.Dispersion.Slice;

/**
 * The energies ε(q) + ε′(k − q) of two distant particles, over all splits of the momentum k. Bands
 * are even in k and have period 2, in units of π.
 */
final class TwoParticleStates {
  /** Steps of the momentum from 0 to 1, in a split and along a continuum. */
  private static final int STEPS = 120;

  /** Fractional values of Sz are equal within this. */
  private static final double SAME_SZ = 1e-9;

  /** A band between its points, at the momenta i/STEPS. */
  private static final class Particle {
    final ExcitationKind kind;
    final double[] energies;

    Particle(Band band) {
      kind = band.kind();
      energies = interpolated(band);
    }
  }

  private final int cell;
  private final List<Particle> particles;

  /** Takes bands at evenly spaced momenta from 0 to 1. */
  TwoParticleStates(int cell, List<Band> bands) {
    this.cell = cell;
    this.particles = bands.stream().map(Particle::new).toList();
  }

  /**
   * The lower edge of the continuum into which a kind can decay. It is infinite if no pair has
   * those quantum numbers.
   */
  UnivariateFunction threshold(ExcitationKind kind) {
    double[] edge = new double[STEPS + 1];
    Arrays.fill(edge, Double.POSITIVE_INFINITY);
    for (int i = 0; i < particles.size(); i++) {
      for (Particle b : particles.subList(i, particles.size())) {
        Particle a = particles.get(i);
        if (addUpTo(a.kind, b.kind, kind)) {
          List<Slice> sums = sums(a.energies, b.energies, 0);
          Arrays.setAll(edge, k -> Math.min(edge[k], sums.get(k).lower()));
        }
      }
    }
    return k -> Math.min(edge[(int) Math.floor(k * STEPS)], edge[(int) Math.ceil(k * STEPS)]);
  }

  /** The continua of all pairs in a field, lowest first. Those that overlap are merged. */
  List<Continuum> continua(double field) {
    List<Continuum> pairs = new ArrayList<>();
    for (int i = 0; i < particles.size(); i++) {
      for (Particle b : particles.subList(i, particles.size())) {
        Particle a = particles.get(i);
        double zeeman = field * (a.kind.sz() + b.kind.sz());
        pairs.add(new Continuum(sums(a.energies, b.energies, zeeman)));
      }
    }
    pairs.sort(Comparator.comparingDouble(Continuum::bottom));
    List<Continuum> merged = new ArrayList<>();
    for (Continuum pair : pairs) {
      int last = merged.size() - 1;
      if (last >= 0 && overlap(merged.get(last), pair)) {
        merged.set(last, envelope(merged.get(last), pair));
      } else {
        merged.add(pair);
      }
    }
    return merged;
  }

  /** Parity counts only among magnons, since that of a domain wall is no quantum number. */
  private boolean addUpTo(ExcitationKind a, ExcitationKind b, ExcitationKind total) {
    boolean walls = a.domainWall() || b.domainWall() || total.domainWall();
    return Math.abs(a.sz() + b.sz() - total.sz()) < SAME_SZ
        && Math.floorMod(a.shift() + b.shift() - total.shift(), cell) == 0
        && (a.legsSwapped() ^ b.legsSwapped()) == total.legsSwapped()
        && (walls || sign(a) * sign(b) == sign(total));
  }

  private static int sign(ExcitationKind kind) {
    return kind.parity().map(Parity::sign).orElse(1);
  }

  private static List<Slice> sums(double[] a, double[] b, double zeeman) {
    List<Slice> slices = new ArrayList<>();
    for (int k = 0; k <= STEPS; k++) {
      double lower = Double.POSITIVE_INFINITY;
      double upper = Double.NEGATIVE_INFINITY;
      for (int q = -STEPS; q < STEPS; q++) {
        double sum = a[folded(q, STEPS)] + b[folded(k - q, STEPS)] - zeeman;
        lower = Math.min(lower, sum);
        upper = Math.max(upper, sum);
      }
      slices.add(new Slice((double) k / STEPS, lower, upper));
    }
    return slices;
  }

  private static boolean overlap(Continuum below, Continuum above) {
    return IntStream.rangeClosed(0, STEPS)
        .anyMatch(k -> above.slices().get(k).lower() <= below.slices().get(k).upper());
  }

  private static Continuum envelope(Continuum one, Continuum other) {
    List<Slice> slices = new ArrayList<>();
    for (int k = 0; k <= STEPS; k++) {
      Slice a = one.slices().get(k);
      Slice b = other.slices().get(k);
      slices.add(
          new Slice(a.momentum(), Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper())));
    }
    return new Continuum(slices);
  }

  /** A cubic spline through a band and its mirror images on both sides. */
  private static double[] interpolated(Band band) {
    int n = band.points().size() - 1;
    double[] momenta = IntStream.rangeClosed(-n, 2 * n).mapToDouble(i -> (double) i / n).toArray();
    double[] values =
        IntStream.rangeClosed(-n, 2 * n)
            .mapToDouble(i -> band.points().get(folded(i, n)).energy())
            .toArray();
    UnivariateFunction spline = new SplineInterpolator().interpolate(momenta, values);
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> spline.value((double) i / STEPS))
        .toArray();
  }

  /** The index from 0 to n of the momentum that is equivalent to i/n. */
  private static int folded(int i, int n) {
    int inZone = Math.floorMod(i, 2 * n);
    return Math.min(inZone, 2 * n - inZone);
  }
}
