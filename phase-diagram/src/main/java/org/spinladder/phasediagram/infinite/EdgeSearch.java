package org.spinladder.phasediagram.infinite;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.UniformState;

/**
 * Finds the excitation that closes a plateau on one side: the least energy per Sz over all kinds
 * and momenta. All kinds are tried at the first bond dimension. After that a kind is solved again
 * only when, at the pace that it has shown, it could have caught up with the best.
 *
 * <p>It is immutable, and holds what is known after one state of a series.
 */
final class EdgeSearch {
  /** The pace of a kind that was solved only once, in units of the exchange per bond dimension. */
  private static final double FIRST_PACE = 0.15;

  /** A kind may catch up this much faster than it has so far. */
  private static final double SPURT = 1.5;

  /**
   * All momenta are scanned again when the bond dimension has grown by this factor, and the minimum
   * has moved by this share of the exchange. Another minimum can take over only if the band moves.
   */
  private static final double RESCAN_GROWTH = 3;

  private static final double RESCAN_DRIFT = 0.01;

  /** The bond dimension at which all momenta of a kind were last tried, and the energy found. */
  private record Scan(int bondDimension, double energy) {}

  /** Bound states of more magnons than this are taken for the sign of a jump. */
  private static final int LARGEST_SZ = 6;

  /**
   * What is known of one kind.
   *
   * @param lowest its minimum when it was last solved
   * @param deficit by how much its cost then exceeded the best
   * @param pace by how much that may fall with each bond dimension
   * @param age how many bond dimensions ago that was
   * @param scanned its last scan
   */
  private record Contender(Excitation lowest, double deficit, double pace, int age, Scan scanned) {
    boolean due() {
      return deficit <= SPURT * pace * (age + 1);
    }

    boolean stale(UniformState state) {
      return state.bondDimension() >= RESCAN_GROWTH * scanned.bondDimension
          && Math.abs(lowest.energy() - scanned.energy) > RESCAN_DRIFT * state.system().exchange();
    }

    Contender older() {
      return new Contender(lowest, deficit, pace, age + 1, scanned);
    }
  }

  private final int sign;
  private final Map<ExcitationKind, Contender> contenders;

  private EdgeSearch(int sign, Map<ExcitationKind, Contender> contenders) {
    this.sign = sign;
    this.contenders = contenders;
  }

  /** Knows nothing yet of the edge at which Sz has a sign. */
  static EdgeSearch towards(int sign) {
    return new EdgeSearch(sign, Map.of());
  }

  /** The excitation that condenses first, unless the last state carries none. */
  Optional<Excitation> best() {
    return contenders.values().stream()
        .filter(contender -> contender.age == 0)
        .map(Contender::lowest)
        .min(Comparator.comparingDouble(EdgeSearch::cost));
  }

  /** The field at which it does; NaN if there is none. */
  double field() {
    return best().map(lowest -> sign * cost(lowest)).orElse(Double.NaN);
  }

  /** What is known after the next state of the series. */
  EdgeSearch after(UniformState state) {
    Map<ExcitationKind, Excitation> solved = new LinkedHashMap<>();
    double reach =
        contenders.keySet().stream().mapToDouble(kind -> Math.abs(kind.sz())).reduce(1, Math::max);
    double best = Double.POSITIVE_INFINITY;
    for (double tried = 0; tried < reach; ) {
      List<ExcitationKind> due = due(state, tried, reach);
      tried = reach;
      for (ExcitationKind kind : due) {
        Excitation lowest = state.bandMinimum(kind, near(kind, state), best * Math.abs(kind.sz()));
        solved.put(kind, lowest);
        if (cost(lowest) < best) {
          best = cost(lowest);
          // Magnons that bind may bind yet another.
          reach = Math.max(reach, Math.min(LARGEST_SZ, Math.floor(Math.abs(kind.sz())) + 1));
        }
      }
    }
    return solved.isEmpty() && !contenders.isEmpty()
        ? towards(sign).after(state)
        : new EdgeSearch(sign, updated(solved, state));
  }

  /** The kinds in a range of |Sz| that are to be solved, the most promising first. */
  private List<ExcitationKind> due(UniformState state, double above, double upTo) {
    return state.excitationKinds(upTo).stream()
        .filter(kind -> sign * kind.sz() > above && known(kind).map(Contender::due).orElse(true))
        .sorted(
            Comparator.comparingDouble(
                    (ExcitationKind kind) ->
                        known(kind).map(Contender::deficit).orElse(Double.POSITIVE_INFINITY))
                .thenComparingDouble(kind -> Math.abs(kind.sz())))
        .toList();
  }

  private Optional<Contender> known(ExcitationKind kind) {
    return Optional.ofNullable(contenders.get(kind));
  }

  /** The momentum to start from; none if all are to be tried. */
  private OptionalDouble near(ExcitationKind kind, UniformState state) {
    Contender known = contenders.get(kind);
    return known == null || known.stale(state)
        ? OptionalDouble.empty()
        : OptionalDouble.of(known.lowest.momentum());
  }

  private Map<ExcitationKind, Contender> updated(
      Map<ExcitationKind, Excitation> solved, UniformState state) {
    Map<ExcitationKind, Contender> next = new LinkedHashMap<>();
    contenders.forEach((kind, contender) -> next.put(kind, contender.older()));
    double best = solved.values().stream().mapToDouble(EdgeSearch::cost).min().orElse(0);
    solved.forEach(
        (kind, lowest) -> {
          Contender known = contenders.get(kind);
          double deficit = cost(lowest) - best;
          double pace =
              known == null
                  ? FIRST_PACE * state.system().exchange() / Math.abs(kind.sz())
                  : Math.max(
                          Math.abs(known.deficit - deficit),
                          Math.abs(cost(known.lowest) - cost(lowest)))
                      / (known.age + 1);
          Scan scanned =
              known == null || known.stale(state)
                  ? new Scan(state.bondDimension(), lowest.energy())
                  : known.scanned;
          next.put(kind, new Contender(lowest, deficit, pace, 0, scanned));
        });
    return next;
  }

  private static double cost(Excitation excitation) {
    return excitation.energy() / Math.abs(excitation.kind().sz());
  }
}
