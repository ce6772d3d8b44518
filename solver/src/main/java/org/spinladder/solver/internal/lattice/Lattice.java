package org.spinladder.solver.internal.lattice;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinOperator;
import org.spinladder.solver.internal.mpo.LocalOperator;
import org.spinladder.solver.internal.mpo.Term;
import org.spinladder.solver.internal.tensor.LocalBasis;

/** How spins 1/2 are grouped into sites, and what their operators are there. */
public interface Lattice {
  LocalBasis basis();

  int spinsPerSite();

  /** An operator on one of a site's spins. */
  LocalOperator operator(SpinOperator operator, int spin);

  /** The part of a product of spin operators that conserves the charges. */
  default List<Term> terms(OperatorString string) {
    SortedMap<Integer, LocalOperator> product = new TreeMap<>();
    for (OperatorString.Factor factor : string.factors()) {
      LocalOperator local = operator(factor.operator(), factor.spin() % spinsPerSite());
      product.merge(factor.spin() / spinsPerSite(), local, (first, second) -> first.times(second));
    }
    if (product.isEmpty()) {
      product.put(0, LocalOperator.identity(basis().size()));
    }
    return Term.conserving(string.coefficient(), product, basis());
  }
}
