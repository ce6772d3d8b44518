package org.spinladder.cli;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.Eigenstate;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinState;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.reports.Captions;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/** What a command solves: a ladder itself, or its effective chain. */
sealed interface Subject permits WholeLadder, EffectiveChain {
  /** The ladder, or its effective chain if an order is given. */
  static Subject of(Ladder ladder, @Nullable Integer order) {
    return order == null
        ? new WholeLadder(ladder)
        : new EffectiveChain(ladder, order, EffectiveHamiltonian.toOrder(order).chain(ladder));
  }

  Ladder ladder();

  /** The order of the effective chain. */
  OptionalInt effectiveOrder();

  /** The number of states in a sector, whose momentum is not given. */
  double dimension(Sector sector);

  /** Whether the lowest level of a sector is within the memory and limits of an engine. */
  boolean fits(ExactDiagonalization exact, Sector sector);

  List<? extends Eigenstate> eigenstates(ExactDiagonalization exact, Sector sector, int count);

  /** The lowest {@code count} levels of each momentum and parity. */
  List<Level> spectrum(ExactDiagonalization exact, Sector sector, int count);

  VmpsState solve(Vmps vmps, Sector sector);

  /** The parity under the leg swap of a state in a sector. */
  Parity parity(SpinState state, Sector sector);

  Measurements measure(SpinState state);

  /** Such as {@code open N = 48, J⊥ = 1, J1 = 0.1, J2 = 0.06}. */
  default String caption() {
    return label().caption(Captions.of(ladder()));
  }

  /** What an error leaves out, to stand beside it. */
  default String caveat() {
    return label().caveat();
  }

  /** The flags that ask for it. */
  default Json json() {
    return label().json(ladder().rungs(), ladder().periodic());
  }

  /** A directory's name, so that the results of one model do not replace those of another. */
  default String directoryName() {
    return label().directoryName((ladder().periodic() ? "ring" : "open") + ladder().rungs());
  }

  private ModelLabel label() {
    return new ModelLabel(ladder().couplings(), effectiveOrder());
  }
}
