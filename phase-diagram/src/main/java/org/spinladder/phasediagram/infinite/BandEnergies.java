package org.spinladder.phasediagram.infinite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.InfiniteChain;
import org.spinladder.model.infinite.UniformState;

/**
 * Excitation energies with errors from their change with the bond dimension. None is solved twice.
 */
final class BandEnergies {
  /** A state is known by its figures, since an engine may hand it out in several objects. */
  private record Key(int cell, int bondDimension, double energy, ExcitationKind kind) {}

  private final Map<Key, Map<Double, Double>> known = new HashMap<>();

  /** Whether a state has the two coarser ones that an error needs. */
  static boolean canJudge(UniformState state) {
    return state.coarser().flatMap(UniformState::coarser).isPresent();
  }

  /** The points of a band, none of which is marked as lying in the continuum. */
  List<Band.Point> points(UniformState state, ExcitationKind kind, double[] momenta) {
    double[] last = energies(state, kind, momenta);
    Optional<UniformState> coarser = state.coarser().filter(s -> carries(s, kind));
    Optional<double[]> previous = coarser.map(s -> energies(s, kind, momenta));
    Optional<double[]> before =
        coarser
            .flatMap(UniformState::coarser)
            .filter(s -> carries(s, kind))
            .map(s -> energies(s, kind, momenta));
    double unknown = isExact(state) ? 0 : Double.POSITIVE_INFINITY;
    return IntStream.range(0, momenta.length)
        .mapToObj(
            i -> {
              double error =
                  Math.max(
                      previous.map(e -> 2 * Math.abs(last[i] - e[i])).orElse(unknown),
                      before.map(e -> Math.abs(last[i] - e[i])).orElse(0.0));
              return new Band.Point(momenta[i], last[i], error, false);
            })
        .toList();
  }

  /** One flip in a polarized state is a plane wave, and so is any change of an isolated rung. */
  private static boolean isExact(UniformState state) {
    double filling = state.filling().value();
    return filling == 1
        || (filling == 0 && state.system() instanceof InfiniteChain)
        || state.system().exchange() == 0;
  }

  private static boolean carries(UniformState state, ExcitationKind kind) {
    return state.excitationKinds(Math.max(1, Math.abs(kind.sz()))).contains(kind);
  }

  private double[] energies(UniformState state, ExcitationKind kind, double[] momenta) {
    Map<Double, Double> band =
        known.computeIfAbsent(
            new Key(state.cell(), state.bondDimension(), state.energy(), kind),
            unused -> new HashMap<>());
    double[] missing = Arrays.stream(momenta).filter(k -> !band.containsKey(k)).toArray();
    if (missing.length > 0) {
      List<Excitation> found = state.band(kind, missing);
      for (int i = 0; i < missing.length; i++) {
        band.put(missing[i], found.get(i).energy());
      }
    }
    return Arrays.stream(momenta).map(k -> band.getOrDefault(k, Double.NaN)).toArray();
  }
}
