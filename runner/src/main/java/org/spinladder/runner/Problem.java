package org.spinladder.runner;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.spinladder.exactdiag.Eigenstate;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/**
 * What the engines get: a ladder itself, or a chain in its place. Both take the ladder's sectors.
 */
sealed interface Problem {
  /** The number of states in a sector, over all momenta. */
  double dimension(Sector sector);

  /** Whether the lowest level of a sector is within the memory and limits of an engine. */
  boolean fits(ExactDiagonalization exact, Sector sector);

  List<? extends Eigenstate> eigenstates(ExactDiagonalization exact, Sector sector, int count);

  VmpsState solve(Vmps vmps, Sector sector);

  /** No level lies below this sum of the lowest levels of the terms. */
  double lowerBound();

  /** What the ladder alone does not say of it. */
  String identity();

  /** A ladder with all four states of each rung. */
  record OfLadder(Ladder ladder) implements Problem {
    @Override
    public double dimension(Sector sector) {
      return ExactDiagonalization.dimension(
              ladder, new Sector(sector.sz(), sector.parity(), OptionalInt.empty()))
          .doubleValue();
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
    public VmpsState solve(Vmps vmps, Sector sector) {
      return vmps.solve(ladder, sector);
    }

    @Override
    public double lowerBound() {
      Couplings j = ladder.couplings();
      // A bond has the levels JΔ/4 and −JΔ/4 ± J/2. On a short ring it may join a spin to itself.
      DoubleUnaryOperator bond = c -> -Math.abs(c) * (0.5 + Math.abs(j.delta()) / 4);
      return ladder.rungs()
          * DoubleStream.of(j.jperp(), 2 * j.j1(), 2 * j.j2(), 2 * j.jcross()).map(bond).sum();
    }

    @Override
    public String identity() {
      return "ladder";
    }
  }

  /** A chain with a spin for each rung, of which |M| are up. */
  record OfChain(Ladder ladder, SpinChain chain) implements Problem {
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
      QuantumNumbers wanted =
          new QuantumNumbers(
              sector.momentum(), Optional.empty(), Optional.empty(), Optional.empty());
      return exact.eigenstates(chain, upSpins(sector), wanted, count);
    }

    @Override
    public VmpsState solve(Vmps vmps, Sector sector) {
      return vmps.solve(chain, upSpins(sector));
    }

    @Override
    public double lowerBound() {
      return -chain.terms().stream().mapToDouble(term -> Math.abs(term.coefficient())).sum();
    }

    @Override
    public String identity() {
      ByteBuffer terms =
          ByteBuffer.allocate(
              chain.terms().stream().mapToInt(term -> 8 + 5 * term.factors().size()).sum());
      for (OperatorString term : chain.terms()) {
        terms.putDouble(term.coefficient());
        term.factors()
            .forEach(
                factor -> terms.put((byte) factor.operator().szChange()).putInt(factor.spin()));
      }
      return "chain " + UUID.nameUUIDFromBytes(terms.array());
    }

    static SpinChain oneLeg(Ladder ladder) {
      Couplings j = ladder.couplings();
      int spins = ladder.rungs();
      List<OperatorString> terms = new ArrayList<>();
      for (int i = 0; i < spins; i++) {
        for (int reach = 1; reach <= 2; reach++) {
          if (ladder.periodic() || i + reach < spins) {
            terms.addAll(
                OperatorString.exchange(
                    reach == 1 ? j.j1() : j.j2(), j.delta(), i, (i + reach) % spins));
          }
        }
      }
      return new SpinChain(spins, terms, ladder.periodic());
    }

    private int upSpins(Sector sector) {
      return EffectiveHamiltonian.upSpins(ladder, sector);
    }
  }
}
