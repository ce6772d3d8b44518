package org.spinladder.model;

import org.spinladder.model.internal.StructureFactors;

/**
 * The lowest state of a ladder's sector. Where that level is degenerate, the observables are those
 * of one state in it. Every method measures afresh and returns a new array.
 */
public interface GroundState extends SpinState {
  /** The ladder that was solved. */
  Ladder ladder();

  /** The parity of the state; where none was asked for, that of the lower energy. */
  Parity parity();

  /** ⟨Sᶻ(j,u) + Sᶻ(j,l)⟩ for each rung j. */
  default double[] localSz() {
    return new Observables(this).localSz();
  }

  /** ⟨S(j,u)·S(j,l)⟩ for each rung j: the bond energy in units of J⊥ at Δ = 1. */
  default double[] rungBonds() {
    return new Observables(this).rungBonds();
  }

  /** ⟨S(j,u)·S(j+1,u)⟩ for each J1 bond j of the upper leg; by parity the lower leg is the same. */
  default double[] legBonds() {
    return new Observables(this).legBonds();
  }

  /** ⟨S_a·S_b⟩ for every spin b, with spins numbered as {@link Ladder} says. */
  default double[] spinCorrelations(int a) {
    return new Observables(this).spinCorrelations(a);
  }

  /** ⟨B_i B_j⟩ − ⟨B_i⟩⟨B_j⟩ for every j, where B_j is the bond of {@link #legBonds()}. */
  default double[] dimerCorrelations(int i) {
    return new Observables(this).dimerCorrelations(i);
  }

  /**
   * S(q) = Σ cos(q (j − j′)) ⟨O_j·O_j′⟩ / 2N at q = 2πk/N for k = 0 to N − 1, with O = S_u + S_l
   * for the even channel (q⊥ = 0) and O = S_u − S_l for the odd one (q⊥ = π).
   */
  default double[] structureFactor(Parity channel) {
    StructureFactors both = StructureFactors.of(this);
    return channel == Parity.EVEN ? both.even() : both.odd();
  }

  /** The S for which S(S + 1) = ⟨S²⟩; a whole number for a state of definite total spin. */
  default double totalSpin() {
    return StructureFactors.totalSpin(structureFactor(Parity.EVEN));
  }
}
