package org.spinladder.validation.checks;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinChain;

/** One leg of a ladder, taken alone. */
public final class SingleLeg {
  private SingleLeg() {}

  /** The chain with the ladder's length, ends, J1, J2 and Δ. */
  public static SpinChain of(Ladder ladder) {
    int spins = ladder.rungs();
    Couplings j = ladder.couplings();
    List<OperatorString> terms = new ArrayList<>();
    for (int range = 1; range <= 2; range++) {
      double coupling = range == 1 ? j.j1() : j.j2();
      int bonds = coupling == 0 ? 0 : ladder.periodic() ? spins : spins - range;
      for (int a = 0; a < bonds; a++) {
        terms.addAll(OperatorString.exchange(coupling, j.delta(), a, (a + range) % spins));
      }
    }
    return new SpinChain(spins, terms, ladder.periodic());
  }
}
