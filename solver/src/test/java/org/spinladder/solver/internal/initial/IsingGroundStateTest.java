package org.spinladder.solver.internal.initial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.solver.internal.environment.Overlap;
import org.spinladder.solver.internal.lattice.Rungs;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.state.FiniteMps;

final class IsingGroundStateTest {
  /** So large that the exchange of two spins is lost beside SᶻSᶻ. */
  private static final double DELTA = 1e9;

  @Test
  @DisplayName("The state has the least SᶻSᶻ energy of all configurations, on random ladders")
  void againstEveryConfiguration() {
    SplittableRandom random = new SplittableRandom(1);
    try (Blas blas = new Blas(Library.EJML)) {
      for (int run = 0; run < 60; run++) {
        double[] j = random.doubles(4, -1, 1).toArray();
        Couplings couplings = new Couplings(j[0], j[1], j[2], j[3], run % 3 == 0 ? -DELTA : DELTA);
        Ladder ladder = new Ladder(random.nextInt(3, 7), couplings, run % 2 == 0);
        int sz = random.nextInt(1 - ladder.rungs(), ladder.rungs());
        Parity parity = random.nextBoolean() ? Parity.ODD : Parity.EVEN;
        FiniteMps state = IsingGroundState.of(ladder, sz, parity, random, blas);
        Mpo mpo = Rungs.hamiltonian(ladder);
        double energy = Overlap.of(state, mpo, state, blas) / Overlap.of(state, state, blas);
        assertThat(state.charge()).isEqualTo(Rungs.charge(sz, parity));
        assertThat(mpo.unit() * energy / DELTA)
            .as("%s, M = %s, %s", ladder, sz, parity)
            .isCloseTo(lowest(ladder, sz, parity) / DELTA, within(10 / DELTA));
      }
    }
  }

  /** Two like legs have no odd part. */
  private static double lowest(Ladder ladder, int sz, Parity parity) {
    return IntStream.range(0, 1 << (2 * ladder.rungs()))
        .filter(state -> Integer.bitCount(state) == ladder.rungs() + sz)
        .filter(state -> parity == Parity.EVEN || ((state ^ (state >> 1)) & 0x555) != 0)
        .mapToDouble(state -> ising(ladder, state))
        .min()
        .orElseThrow();
  }

  private static double ising(Ladder ladder, int state) {
    Couplings j = ladder.couplings();
    int spins = 2 * ladder.rungs();
    IntToDoubleFunction z =
        a -> a >= spins && !ladder.periodic() ? 0 : ((state >> (a % spins)) & 1) - 0.5;
    double sum = 0;
    for (int a = 0; a < spins; a++) {
      double field =
          j.jperp() / 2 * z.applyAsDouble(a ^ 1)
              + j.j1() * z.applyAsDouble(a + 2)
              + j.jcross() * z.applyAsDouble((a ^ 1) + 2)
              + j.j2() * z.applyAsDouble(a + 4);
      sum += field * z.applyAsDouble(a);
    }
    return j.delta() * sum;
  }
}
