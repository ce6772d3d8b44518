package org.spinladder.solver.internal.search;

import org.spinladder.solver.internal.sweep.Tune;
import org.spinladder.solver.internal.tensor.Mps;

/**
 * A state to start from.
 *
 * @param state of any norm and gauge
 * @param kicked whether its first sweeps get random kicks
 * @param cutoff the cutoff of its first sweeps
 * @param sweeps how many sweeps led to it
 */
public record Start(Mps state, boolean kicked, double cutoff, int sweeps) {
  /** Keeps some twenty states on a bond: enough for magnons and domain walls to move. */
  private static final double FIRST_CUTOFF = Tune.of("c0", 1e-5);

  /** A start that begins with cheap sweeps. */
  public static Start from(Mps state) {
    return new Start(state, false, FIRST_CUTOFF, 0);
  }

  /** A start that goes on where another run stopped. */
  public static Start after(Outcome outcome) {
    return new Start(outcome.state(), false, outcome.cutoff(), outcome.sweeps());
  }

  Start withKicks() {
    return new Start(state, true, cutoff, sweeps);
  }
}
