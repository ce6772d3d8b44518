package org.spinladder.exactdiag.internal.kernel;

import java.util.List;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.symmetry.Group;
import org.spinladder.exactdiag.internal.symmetry.Monomial;
import org.spinladder.exactdiag.internal.symmetry.Polynomial;
import org.spinladder.exactdiag.internal.symmetry.Space;
import org.spinladder.exactdiag.internal.symmetry.Split;
import org.spinladder.model.OperatorString;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinChain;

/** Any chain at a fixed number of up spins, with the symmetries that its terms turn out to have. */
public final class ChainHamiltonian implements Hamiltonian {
  /** Sums of equal terms in another order differ by about this share of the largest. */
  private static final double ROUNDING = 1e-14;

  /** A promised symmetry may be off by this share, as when coefficients are typed to 13 digits. */
  private static final double PROMISED = 1e-12;

  private final Space space;
  private final double unit;
  private final double shift;
  private final List<Transition> transitions;

  /** Refuses a sum that is not Hermitian, or is called periodic and is not. */
  public ChainHamiltonian(SpinChain chain, int ups) {
    Polynomial sum = new Polynomial();
    for (OperatorString term : chain.terms()) {
      Polynomial.of(term.coefficient(), term.factors()).terms().forEach(sum::add);
    }
    if (!Double.isFinite(sum.largest() * sum.terms().size())) {
      throw new RefusedException("The chain's coefficients are so large that their sum overflows.");
    }
    double constant = sum.coefficient(Monomial.ONE);
    sum.add(Monomial.ONE, -constant);
    double size = sum.largest();
    shift = constant + removeField(sum, chain.spins(), ups);
    unit = Hamiltonian.unitFor(2 * sum.largest());
    space = new Space(symmetries(sum, size, chain, ups), Split.NONE, ups);
    transitions = Transition.of(sum, unit);
  }

  /** A uniform field is a constant at fixed Sz, and left in it would hide the spin flip. */
  private static double removeField(Polynomial sum, int spins, int ups) {
    double field = sum.coefficient(new Monomial(0, 0, 1L << (spins / 2)));
    for (int site = 0; site < spins; site++) {
      sum.add(new Monomial(0, 0, 1L << site), -field);
    }
    return field * (2 * ups - spins);
  }

  private static Group symmetries(Polynomial sum, double size, SpinChain chain, int ups) {
    int spins = chain.spins();
    Group all = new Group(spins, true, true, true);
    if (!sum.isHermitian(PROMISED * size)) {
      throw new RefusedException(
          "The chain's Hamiltonian is not Hermitian: list the conjugate of every term too.");
    }
    if (chain.periodic() && !sum.commutesWith(all, all.element(1, false, false), PROMISED * size)) {
      throw new RefusedException(
          "The chain is marked periodic, but a shift by one spin changes its Hamiltonian.");
    }
    return new Group(
        spins,
        chain.periodic(),
        sum.commutesWith(all, all.element(0, true, false), ROUNDING * size),
        2 * ups == spins && sum.commutesWith(all, all.element(0, false, true), ROUNDING * size));
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public double unit() {
    return unit;
  }

  @Override
  public double shift() {
    return shift;
  }

  @Override
  public double kernelBytes(int threads) {
    double elementsPerRow = 0;
    for (Transition transition : transitions) {
      elementsPerRow += transition.share(space.group().sites(), space.ups());
    }
    return space.entries() * (8 + ChainMatrix.ELEMENT_BYTES * elementsPerRow);
  }

  @Override
  public double longestTable() {
    return space.halfConfigurations();
  }

  @Override
  public Kernel kernel(Basis basis) {
    return new ChainMatrix(basis, transitions);
  }
}
