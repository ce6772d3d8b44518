package org.spinladder.cli;

import java.util.List;
import java.util.OptionalInt;
import org.spinladder.exactdiag.Eigenstate;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.GroundState;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinState;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/** A ladder with all four states of each rung. */
record WholeLadder(Ladder ladder) implements Subject {
  @Override
  public OptionalInt effectiveOrder() {
    return OptionalInt.empty();
  }

  @Override
  public double dimension(Sector sector) {
    return ExactDiagonalization.dimension(ladder, sector).doubleValue();
  }

  @Override
  public boolean fits(ExactDiagonalization exact, Sector sector) {
    return exact.fits(ladder, sector, 1);
  }

  @Override
  public List<? extends Eigenstate> eigenstates(
      ExactDiagonalization exact, Sector sector, int count) {
    return exact.eigenstates(ladder, sector, count);
  }

  @Override
  public List<Level> spectrum(ExactDiagonalization exact, Sector sector, int count) {
    return exact.spectrum(ladder, sector, count);
  }

  @Override
  public VmpsState solve(Vmps vmps, Sector sector) {
    return vmps.solve(ladder, sector);
  }

  @Override
  public Parity parity(SpinState state, Sector sector) {
    return ((GroundState) state).parity();
  }

  @Override
  public Measurements measure(SpinState state) {
    return Measurements.ofLadder((GroundState) state);
  }
}
