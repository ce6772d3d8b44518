package org.spinladder.solver.internal.search;

import java.util.Optional;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;

/**
 * Marshall's sign rule. Without frustration, signs ε on the sites make every off-diagonal element
 * of H negative. By Perron and Frobenius the lowest state of each M is then unique, and its
 * amplitudes have the sign of Π ε over the spins that are down, for any Δ.
 */
final class Marshall {
  private Marshall() {}

  /** The parity of the lowest state, if the rule applies. */
  static Optional<Parity> parity(Ladder ladder, int sz) {
    Couplings j = ladder.couplings();
    double alongLeg = -Math.signum(j.j1());
    double acrossRung = -Math.signum(j.jperp());
    boolean closes = !ladder.periodic() || alongLeg > 0 || ladder.rungs() % 2 == 0;
    if (alongLeg * acrossRung == 0
        || !closes
        || j.j2() > 0
        || j.jcross() * alongLeg * acrossRung > 0) {
      return Optional.empty();
    }
    // Swapping the legs takes each of the N − M down spins across its rung.
    boolean odd = acrossRung < 0 && (ladder.rungs() - sz) % 2 != 0;
    return Optional.of(odd ? Parity.ODD : Parity.EVEN);
  }
}
