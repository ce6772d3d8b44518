package org.spinladder.model;

/** The spin-1/2 operators that change Sz by a definite amount. */
public enum SpinOperator {
  /** S⁺ = |↑⟩⟨↓|. */
  PLUS,
  /** S⁻ = |↓⟩⟨↑|. */
  MINUS,
  /** Sᶻ, with eigenvalues ±1/2. */
  Z;

  /** By how much it raises Sz. */
  public int szChange() {
    return switch (this) {
      case PLUS -> 1;
      case MINUS -> -1;
      case Z -> 0;
    };
  }

  /** This operator on one spin. */
  public OperatorString.Factor on(int spin) {
    return new OperatorString.Factor(this, spin);
  }
}
