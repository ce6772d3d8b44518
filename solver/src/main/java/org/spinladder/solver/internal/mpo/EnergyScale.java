package org.spinladder.solver.internal.mpo;

import java.util.List;
import org.spinladder.solver.internal.tensor.LocalBasis;

/**
 * The sizes of a sum of terms.
 *
 * @param unit the energy that counts as one in the tensors: a power of two near the largest
 *     coupling between sites. It makes the solver blind to the scale of the couplings
 * @param norm the sum of the largest elements of all terms, in that unit
 */
record EnergyScale(double unit, double norm) {
  static EnergyScale of(List<Term> terms) {
    double coupling = 0;
    double field = 0;
    for (Term term : terms) {
      if (term.factors().size() > 1) {
        coupling = Math.max(coupling, term.strength());
      }
      field += term.strength();
    }
    double unit =
        Math.scalb(1.0, Math.getExponent(field == 0 ? 1 : Math.max(coupling, 1e-12 * field)));
    return new EnergyScale(unit, field / unit);
  }

  /** The automaton of the terms, in this unit. */
  Automaton automaton(List<LocalBasis> bases, List<Term> terms) {
    Automaton automaton = new Automaton(bases);
    for (Term term : terms) {
      automaton.add(new Term(term.coefficient() / unit, term.factors()));
    }
    return automaton;
  }
}
