package org.spinladder.cli;

import java.util.List;
import java.util.OptionalInt;
import org.spinladder.exactdiag.Eigenstate;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.model.SpinState;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/** The quasi-spin chain of a ladder, addressed by the ladder's sectors. */
record EffectiveChain(Ladder ladder, int order, SpinChain chain) implements Subject {
  @Override
  public OptionalInt effectiveOrder() {
    return OptionalInt.of(order);
  }

  @Override
  public double dimension(Sector sector) {
    return ExactDiagonalization.dimension(chain, upSpins(sector)).doubleValue();
  }

  @Override
  public boolean fits(ExactDiagonalization exact, Sector sector) {
    return exact.fits(chain, upSpins(sector), 1);
  }

  @Override
  public List<? extends Eigenstate> eigenstates(
      ExactDiagonalization exact, Sector sector, int count) {
    return exact.eigenstates(chain, upSpins(sector), momentumOf(sector), count);
  }

  @Override
  public List<Level> spectrum(ExactDiagonalization exact, Sector sector, int count) {
    return sector.momentum().isPresent()
        ? exact.levels(chain, upSpins(sector), momentumOf(sector), count)
        : exact.spectrum(chain, upSpins(sector), count);
  }

  @Override
  public VmpsState solve(Vmps vmps, Sector sector) {
    return vmps.solve(chain, upSpins(sector));
  }

  @Override
  public Parity parity(SpinState state, Sector sector) {
    return EffectiveHamiltonian.parity(ladder, sector.sz());
  }

  @Override
  public Measurements measure(SpinState state) {
    return Measurements.ofChain(state, chain.spins());
  }

  private int upSpins(Sector sector) {
    return EffectiveHamiltonian.upSpins(ladder, sector);
  }

  private static QuantumNumbers momentumOf(Sector sector) {
    return sector.momentum().isPresent()
        ? QuantumNumbers.ANY.withMomentum(sector.momentum().getAsInt())
        : QuantumNumbers.ANY;
  }
}
