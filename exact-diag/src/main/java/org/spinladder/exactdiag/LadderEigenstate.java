package org.spinladder.exactdiag;

import org.spinladder.model.GroundState;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;

/** An eigenstate of a ladder, the lowest or a higher one, with the ladder's observables. */
public final class LadderEigenstate extends Eigenstate implements GroundState {
  private final Ladder ladder;

  LadderEigenstate(Ladder ladder, Solution solution) {
    super(solution);
    this.ladder = ladder;
  }

  @Override
  public Ladder ladder() {
    return ladder;
  }

  @Override
  public Parity parity() {
    return level().quantumNumbers().parity().orElseThrow();
  }
}
