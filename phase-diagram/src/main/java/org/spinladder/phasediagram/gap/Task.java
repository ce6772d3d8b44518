package org.spinladder.phasediagram.gap;

import java.util.OptionalDouble;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.internal.Legs;

/**
 * One solution of one sector: the unit of work, which neighbouring plateaux can share.
 *
 * @param ladder what is solved
 * @param sz M, never negative; the lower of the two parities is meant
 * @param start 0 for the first solution; a recheck counts on, and must use another seed
 * @param stage 0 if the engine's own tolerance holds; from 1 on, the steps of an adaptive one
 */
public record Task(Ladder ladder, int sz, int start, int stage) {
  /**
   * The tolerance of the first stage, in units of the legs' coupling. Magnified by the fits, it
   * comes to about one step of the curve at N = 72.
   */
  private static final double FIRST_TOLERANCE = 2e-3;

  private static final double TIGHTENING = 5;

  /** A task at the engine's own tolerance. */
  public Task(Ladder ladder, int sz, int start) {
    this(ladder, sz, start, 0);
  }

  /** Whether a few starts will do: under an adaptive tolerance, in all but the last recheck. */
  public boolean mayBeHasty() {
    return stage > 0 && start < Starts.MOST - 1;
  }

  /** The absolute accuracy that its stage asks for; none at stage 0. */
  public OptionalDouble tolerance() {
    double legs = new Legs(ladder.couplings()).exchange();
    return stage == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            FIRST_TOLERANCE * (legs > 0 ? legs : 1) / Math.pow(TIGHTENING, stage - 1));
  }
}
