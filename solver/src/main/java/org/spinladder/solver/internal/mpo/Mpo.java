package org.spinladder.solver.internal.mpo;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.solver.internal.tensor.LocalBasis;

/** A Hamiltonian as a matrix-product operator, ready for sweeps in both directions. Immutable. */
public final class Mpo {
  private final LocalBasis basis;
  private final double unit;
  private final double norm;
  private final List<MpoSite> rightward = new ArrayList<>();
  private final List<MpoSite> leftward = new ArrayList<>();

  /** The sum of terms that conserve the charge. The sum must be symmetric. */
  public Mpo(int sites, LocalBasis basis, List<Term> terms) {
    this.basis = basis;
    double coupling = 0;
    double field = 0;
    for (Term term : terms) {
      if (term.factors().size() > 1) {
        coupling = Math.max(coupling, term.strength());
      }
      field += term.strength();
    }
    unit = Math.scalb(1.0, Math.getExponent(field == 0 ? 1 : Math.max(coupling, 1e-12 * field)));
    norm = field / unit;
    Automaton automaton = new Automaton(sites, basis);
    for (Term term : terms) {
      automaton.add(new Term(term.coefficient() / unit, term.factors()));
    }
    for (int site = 0; site < sites; site++) {
      append(rightward, automaton.transitions(site), automaton.charges(site + 1));
      int opposite = sites - 1 - site;
      List<MpoSite.Transition> mirrored = new ArrayList<>();
      for (MpoSite.Transition transition : automaton.transitions(opposite)) {
        mirrored.add(transition.mirrored());
      }
      append(leftward, mirrored, automaton.charges(opposite));
    }
  }

  public int sites() {
    return rightward.size();
  }

  public LocalBasis basis() {
    return basis;
  }

  /**
   * The energy that counts as one in the tensors: a power of two near the largest coupling between
   * sites. It makes the solver blind to the scale of the couplings.
   */
  public double unit() {
    return unit;
  }

  /** The sum of the largest elements of all terms, in units of {@link #unit}: the scale of H. */
  public double norm() {
    return norm;
  }

  /** The tensor that a sweep meets at a position, counted from where it starts. */
  public MpoSite at(int position, boolean goingLeft) {
    return (goingLeft ? leftward : rightward).get(position);
  }

  /** The largest number of channels on any bond. */
  public int channels() {
    int largest = 0;
    for (MpoSite site : rightward) {
      largest = Math.max(largest, site.channels());
    }
    return largest;
  }

  private void append(List<MpoSite> chain, List<MpoSite.Transition> transitions, long[] charges) {
    MpoSite behind = chain.isEmpty() ? null : chain.get(chain.size() - 1);
    chain.add(new MpoSite(transitions, charges, basis.size(), behind));
  }
}
