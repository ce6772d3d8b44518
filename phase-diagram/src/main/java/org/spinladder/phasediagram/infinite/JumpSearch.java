package org.spinladder.phasediagram.infinite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;

/**
 * Looks for a jump from one magnetization to another. The slope of the chord from e(x₀) to any e(x)
 * bounds the edge on that side, and no excitation shows it if the transition is of first order.
 */
final class JumpSearch {
  private static final List<Filling> TARGETS =
      Stream.of("0", "1/3", "1/2", "2/3", "1").map(Filling::parse).toList();

  /**
   * The chord to another magnetization.
   *
   * @param target that magnetization
   * @param slope the field at which the two states have the same energy
   * @param inward by how much the other state's error may move that towards the plateau
   * @param outward by how much this state's error may move it away
   */
  record Chord(Filling target, double slope, double inward, double outward) {}

  private final class Rival {
    final Iterator<UniformState> states;
    UniformState state;

    Rival(Filling target) {
      states = engine.refine(system, target);
      state = states.next();
    }

    Chord from(UniformState own) {
      double distance = state.filling().value() - own.filling().value();
      return new Chord(
          state.filling(),
          (state.energy() - own.energy()) / distance,
          state.error() / Math.abs(distance),
          (own.error() + (state.stationary() ? 0 : state.error())) / Math.abs(distance));
    }
  }

  private final InfiniteEngine engine;
  private final InfiniteSystem system;
  private final Map<Filling, Rival> rivals = new HashMap<>();

  JumpSearch(InfiniteEngine engine, InfiniteSystem system) {
    this.engine = engine;
    this.system = system;
  }

  /**
   * The chords on one side. Each other state is refined while it might undercut an edge, up to the
   * bond dimension of this one.
   *
   * @param sign one above, and minus one below
   * @param edge what the excitations give; NaN if there are none
   */
  List<Chord> chords(UniformState state, int sign, double edge) {
    List<Chord> chords = new ArrayList<>();
    for (Filling target : TARGETS) {
      if (sign * target.compareTo(state.filling()) > 0) {
        Rival rival = rivals.computeIfAbsent(target, Rival::new);
        Chord chord = rival.from(state);
        while (sign * (chord.slope - edge) < chord.inward
            && chord.inward > rounding(state)
            && rival.state.bondDimension() < Math.max(state.bondDimension(), MODEST)
            && rival.states.hasNext()) {
          rival.state = rival.states.next();
          chord = rival.from(state);
        }
        chords.add(chord);
      }
    }
    return chords;
  }

  /** An exact state has hardly any bond dimension, but its rivals may need this much. */
  private static final int MODEST = 24;

  /** Fields closer than this are equal: the accuracy of the engine's eigenvalues. */
  static double rounding(UniformState state) {
    return 1e-7 * state.system().exchange() + 1e-12 * Math.abs(state.energy());
  }
}
