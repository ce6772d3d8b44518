package org.spinladder.solver.internal.search;

import org.spinladder.solver.internal.state.FiniteMps;

/**
 * A state to start from.
 *
 * @param state of any norm and gauge
 * @param kind how a race treats it
 * @param cutoff the cutoff of its first sweeps
 * @param sweeps how many sweeps led to it
 */
public record Start(FiniteMps state, Kind kind, double cutoff, int sweeps) {
  /** Keeps some twenty states on a bond: enough for magnons and domain walls to move. */
  private static final double FIRST_CUTOFF = 1e-5;

  private static final double RELAXATION = 2;

  /** The kinds of start. */
  public enum Kind {
    PLAIN,
    /** Its first sweeps get random kicks. */
    RANDOM,
    /** It is either right from the outset or only a slow way to what the others find. */
    LONG_SHOT
  }

  /** A start that begins with cheap sweeps. */
  public static Start from(FiniteMps state, Kind kind) {
    return new Start(state, kind, FIRST_CUTOFF, 0);
  }

  /** A start from nearby couplings that skips the cheap sweeps. It may now need fewer states. */
  public static Start near(Outcome outcome) {
    double cutoff =
        outcome.last().capped()
            ? outcome.cutoff()
            : Math.min(FIRST_CUTOFF, RELAXATION * outcome.cutoff());
    return new Start(outcome.state(), Kind.PLAIN, cutoff, outcome.sweeps());
  }

  /** A start that goes on where another run stopped. */
  public static Start after(Outcome outcome) {
    return new Start(outcome.state(), Kind.PLAIN, outcome.cutoff(), outcome.sweeps());
  }
}
