package org.spinladder.phasediagram.infinite;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

  /** All momenta are scanned again when the bond dimension has grown by this factor. */
  private static final double RESCAN = 3;

  /** Bound states of more magnons than this are taken for the sign of a jump. */
  private static final int LARGEST_SZ = 6;

  /**
   * What is known of one kind.
   *
   * @param lowest its minimum when it was last solved
   * @param deficit by how much its cost then exceeded the best
   * @param pace by how much that may fall with each bond dimension
   * @param age how many bond dimensions ago that was
   * @param scanned the bond dimension at which all its momenta were last tried
   */
  private record Contender(Excitation lowest, double deficit, double pace, int age, int scanned) {
    boolean due() {
      return deficit <= SPURT * pace * (age + 1);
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
    double reach = 1;
    for (double tried = 0; tried < reach; ) {
      for (ExcitationKind kind : state.excitationKinds(reach)) {
        Contender known = contenders.get(kind);
        if (sign * kind.sz() > tried && (known == null || known.due())) {
          solved.put(
              kind,
              scans(known, state)
                  ? state.bandMinimum(kind)
                  : state.bandMinimum(kind, Objects.requireNonNull(known).lowest.momentum()));
        }
      }
      tried = reach;
      // A kind that has the most Sz so far and wins may bind yet another magnon.
      double winner =
          solved.values().stream()
              .min(Comparator.comparingDouble(EdgeSearch::cost))
              .map(lowest -> Math.abs(lowest.kind().sz()))
              .orElse(0.0);
      reach = Math.max(reach, Math.min(LARGEST_SZ, Math.floor(winner) + 1));
    }
    return new EdgeSearch(sign, updated(solved, state));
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
          int scanned =
              scans(known, state) ? state.bondDimension() : Objects.requireNonNull(known).scanned;
          next.put(kind, new Contender(lowest, deficit, pace, 0, scanned));
        });
    return next;
  }

  private static boolean scans(@Nullable Contender known, UniformState state) {
    return known == null || state.bondDimension() >= RESCAN * known.scanned;
  }

  private static double cost(Excitation excitation) {
    return excitation.energy() / Math.abs(excitation.kind().sz());
  }
}
