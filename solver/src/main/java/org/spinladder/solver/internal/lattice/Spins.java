package org.spinladder.solver.internal.lattice;

import java.util.List;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinChain;
import org.spinladder.model.SpinOperator;
import org.spinladder.solver.internal.mpo.LocalOperator;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.mpo.Term;
import org.spinladder.solver.internal.tensor.ChargeGroup;
import org.spinladder.solver.internal.tensor.LocalBasis;

/** A chain with one site for each spin, in the basis ↓, ↑, with the number of ↑ as charge. */
public record Spins() implements Lattice {
  public static final int DOWN = 0;
  public static final int UP = 1;

  private static final ChargeGroup GROUP = new ChargeGroup(ChargeGroup.U1);
  private static final LocalBasis BASIS = new LocalBasis(GROUP, GROUP.of(0), GROUP.of(1));

  @Override
  public LocalBasis basis() {
    return BASIS;
  }

  @Override
  public int spinsPerSite() {
    return 1;
  }

  @Override
  public LocalOperator operator(SpinOperator operator, int spin) {
    return switch (operator) {
      case PLUS -> LocalOperator.of(0, 0, 1, 0);
      case MINUS -> LocalOperator.of(0, 1, 0, 0);
      case Z -> LocalOperator.of(-0.5, 0, 0, 0.5);
    };
  }

  List<Term> terms(List<OperatorString> strings) {
    return strings.stream().flatMap(string -> terms(string).stream()).toList();
  }

  /** The charge of a sector. */
  public static long charge(int upSpins) {
    return GROUP.of(upSpins);
  }

  /** The Hamiltonian of a chain. */
  public static Mpo hamiltonian(SpinChain chain) {
    List<Term> terms = new Spins().terms(chain.terms());
    Hermiticity.require(terms);
    return new Mpo(chain.spins(), BASIS, terms);
  }
}
