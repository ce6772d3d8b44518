package org.spinladder.phasediagram.infinite;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.infinite.Band.Point;

/**
 * The bands of one pattern while its bond dimension grows. Each point is solved again only until it
 * meets the tolerance or clearly lies in the continuum, where it would converge slowly.
 */
final class BandRefinement {
  private static final double LARGEST_SZ = 1;

  /** The latest value of a point, and whether the ground state under it had converged. */
  private record Solved(Point point, boolean stationary) {}

  private final List<Double> support;
  private final List<Double> momenta;
  private final double tolerance;
  private final BandEnergies energies = new BandEnergies();
  private final Map<ExcitationKind, SortedMap<Double, Solved>> solved = new LinkedHashMap<>();
  private final Map<ExcitationKind, UnivariateFunction> thresholds = new HashMap<>();
  private List<Band> closing = List.of();
  private int cell;

  /** The continuum is built from the even {@code support}; the other momenta are any. */
  BandRefinement(List<Double> support, List<Double> wanted, double tolerance) {
    this.support = support;
    this.momenta = Stream.concat(support.stream(), wanted.stream()).distinct().sorted().toList();
    this.tolerance = tolerance;
  }

  /** Solves the points that need it above a finer state, and all if its pattern is new. */
  void refine(UniformState state, Consumer<ExcitationKind> listener) {
    List<ExcitationKind> kinds = state.excitationKinds(LARGEST_SZ);
    if (state.cell() != cell || !solved.keySet().equals(Set.copyOf(kinds))) {
      cell = state.cell();
      solved.clear();
      thresholds.clear();
    }
    for (ExcitationKind kind : kinds) {
      double[] pending =
          momenta.stream().filter(k -> isPending(kind, k)).mapToDouble(k -> k).toArray();
      listener.accept(kind);
      SortedMap<Double, Solved> band = solved.computeIfAbsent(kind, unused -> new TreeMap<>());
      for (Point point : energies.points(state, kind, pending)) {
        band.put(point.momentum(), new Solved(point, state.stationary()));
      }
    }
    closing = Stream.of(1, -1).flatMap(sign -> closingBand(sign).stream()).toList();
    // The first pass finds the points in the continuum, whose errors the second leaves out.
    for (int pass = 0; pass < 2; pass++) {
      TwoParticleStates pairs =
          new TwoParticleStates(cell, kinds.stream().map(k -> band(k, support)).toList());
      kinds.forEach(kind -> thresholds.put(kind, pairs.threshold(kind)));
    }
  }

  /** Whether every point below the continuum meets the tolerance at these momenta. */
  boolean converged(List<Double> wanted) {
    return solved.keySet().stream()
        .allMatch(
            kind ->
                wanted.stream()
                    .map(k -> solved(kind, k))
                    .allMatch(one -> inContinuum(kind, one.point()) || isAccurate(one)));
  }

  /** The bands that lie somewhere below the continuum, at some of the momenta. */
  List<Band> bands(List<Double> wanted) {
    return solved.keySet().stream().filter(this::isParticle).map(k -> band(k, wanted)).toList();
  }

  /** The bands that first reach zero in a rising and in a falling field, where there are such. */
  List<Band> closingBands() {
    return closing;
  }

  /** The pairs of those particles that are not themselves bound pairs of lighter ones. */
  TwoParticleStates elementaryPairs() {
    return new TwoParticleStates(cell, bands(support).stream().filter(this::isElementary).toList());
  }

  private boolean isElementary(Band band) {
    double bottom =
        support.stream().mapToDouble(k -> threshold(band.kind(), k)).min().orElseThrow();
    return band.lowest().energy() < bottom
        || closing.stream().anyMatch(b -> b.kind().equals(band.kind()));
  }

  private boolean isParticle(ExcitationKind kind) {
    return momenta.stream().anyMatch(k -> !inContinuum(kind, solved(kind, k).point()));
  }

  private boolean isPending(ExcitationKind kind, double momentum) {
    if (!solved.containsKey(kind)) {
      return true;
    }
    Solved one = solved(kind, momentum);
    Point point = one.point();
    boolean mayBeBound =
        isParticle(kind) && point.energy() - point.error() < threshold(kind, momentum);
    return !isAccurate(one) && (mayBeBound || !inContinuum(kind, point));
  }

  private boolean isAccurate(Solved one) {
    return one.stationary() && one.point().error() <= tolerance;
  }

  /** The lowest excitation cannot decay, even where it is the edge of a gapless continuum. */
  private boolean inContinuum(ExcitationKind kind, Point point) {
    boolean lowest =
        closing.stream().anyMatch(b -> b.kind().equals(kind) && b.lowest().equals(point));
    double rounding = Band.ROUNDING * Math.abs(point.energy());
    return !lowest && point.energy() + rounding >= threshold(kind, point.momentum());
  }

  /** With its error added, a loose pair does not win against its own parts. */
  private Optional<Band> closingBand(int sign) {
    return solved.entrySet().stream()
        .filter(entry -> sign * entry.getKey().sz() > 0)
        .map(e -> new Band(e.getKey(), e.getValue().values().stream().map(Solved::point).toList()))
        .min(Comparator.comparingDouble(BandRefinement::costPerSz));
  }

  private static double costPerSz(Band band) {
    Point lowest = band.lowest();
    double error = Double.isFinite(lowest.error()) ? lowest.error() : 0;
    return (lowest.energy() + error) / Math.abs(band.kind().sz());
  }

  private Band band(ExcitationKind kind, List<Double> wanted) {
    return new Band(kind, wanted.stream().map(k -> marked(kind, solved(kind, k).point())).toList());
  }

  /** In the continuum the lowest state is its edge, so the distance from that is an error too. */
  private Point marked(ExcitationKind kind, Point point) {
    if (!inContinuum(kind, point)) {
      return point;
    }
    double excess = point.energy() - threshold(kind, point.momentum());
    return new Point(point.momentum(), point.energy(), Math.max(point.error(), excess), true);
  }

  private double threshold(ExcitationKind kind, double momentum) {
    return thresholds.getOrDefault(kind, k -> Double.POSITIVE_INFINITY).value(momentum);
  }

  private Solved solved(ExcitationKind kind, double momentum) {
    return requireNonNull(requireNonNull(solved.get(kind)).get(momentum));
  }
}
