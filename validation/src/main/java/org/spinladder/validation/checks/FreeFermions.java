package org.spinladder.validation.checks;

import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/**
 * Two open XY legs with J1 = 1 and nothing else. By the Jordan-Wigner map each holds free fermions
 * with the levels cos(πn/(N + 1)), and the N + M up spins fill the lowest of them.
 */
public record FreeFermions(int rungs, int sz) {
  /** The source of {@link #energy()}. */
  public static final String SOURCE = "free fermions with the levels J1 cos(πn/(N + 1))";

  /** The same as a ladder. */
  public Problem problem() {
    return Problem.of(Ladder.open(rungs, Couplings.of(0, 1, 0).withDelta(0)), sz);
  }

  /** The exact ground-state energy. */
  public double energy() {
    return IntStream.range(0, rungs + sz)
        .map(fermion -> fermion / 2 + 1)
        .mapToDouble(level -> -Math.cos(Math.PI * level / (rungs + 1)))
        .sum();
  }
}
