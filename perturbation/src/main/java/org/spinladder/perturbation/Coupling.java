package org.spinladder.perturbation;

import java.util.EnumSet;
import java.util.Set;
import org.spinladder.model.Couplings;

/** The small couplings: which rungs each joins, and how. */
enum Coupling {
  J1(1, RungExchange.LEGS),
  J2(2, RungExchange.LEGS),
  JCROSS(1, RungExchange.DIAGONALS);

  /** The largest distance between two coupled rungs. */
  static final int LONGEST_RANGE = 2;

  final int range;
  final RungExchange exchange;

  Coupling(int range, RungExchange exchange) {
    this.range = range;
    this.exchange = exchange;
  }

  /** Those that are not zero. */
  static Set<Coupling> presentIn(Couplings couplings) {
    Set<Coupling> present = EnumSet.allOf(Coupling.class);
    present.removeIf(coupling -> coupling.valueIn(couplings) == 0);
    return present;
  }

  Monomial symbol() {
    return new Monomial(this == J1 ? 1 : 0, this == J2 ? 1 : 0, this == JCROSS ? 1 : 0);
  }

  private double valueIn(Couplings couplings) {
    return switch (this) {
      case J1 -> couplings.j1();
      case J2 -> couplings.j2();
      case JCROSS -> couplings.jcross();
    };
  }
}
