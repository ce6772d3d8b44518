package org.spinladder.solver.internal.lattice;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinOperator;
import org.spinladder.solver.internal.mpo.LocalOperator;
import org.spinladder.solver.internal.mpo.Term;
import org.spinladder.solver.internal.tensor.LocalBasis;

/** How spins 1/2 are grouped into sites, and what their operators are there. */
public interface Lattice {
  LocalBasis basis();

  int spinsPerSite();

  /** The Sz of a state in whole steps, from a zero that is the lattice's own. */
  default int sz(int state) {
    return basis().group().component(basis().charge(state), 0);
  }

  /** Whether a site has several legs, and its states a parity under their swap. */
  default boolean hasParity() {
    return basis().group().size() > 1;
  }

  /** One for a state that is odd under the leg swap, else zero. */
  default int parity(int state) {
    return hasParity() ? basis().group().component(basis().charge(state), 1) : 0;
  }

  /** The states of the basis, as vectors. */
  default List<double[]> basisStates() {
    int size = basis().size();
    return IntStream.range(0, size)
        .mapToObj(state -> IntStream.range(0, size).mapToDouble(i -> i == state ? 1 : 0).toArray())
        .toList();
  }

  /** The states in which each spin is up or down, as vectors. */
  default List<double[]> isingStates() {
    return basisStates();
  }

  /** An operator on one of a site's spins. */
  LocalOperator operator(SpinOperator operator, int spin);

  /** The part of a product of spin operators that conserves the charges. */
  default List<Term> terms(OperatorString string) {
    return terms(string, basis());
  }

  /** The same for other charges on the same states. */
  default List<Term> terms(OperatorString string, LocalBasis charges) {
    SortedMap<Integer, LocalOperator> product = new TreeMap<>();
    for (OperatorString.Factor factor : string.factors()) {
      LocalOperator local = operator(factor.operator(), factor.spin() % spinsPerSite());
      product.merge(factor.spin() / spinsPerSite(), local, (first, second) -> first.times(second));
    }
    if (product.isEmpty()) {
      product.put(0, LocalOperator.identity(basis().size()));
    }
    return Term.conserving(string.coefficient(), product, charges);
  }
}
