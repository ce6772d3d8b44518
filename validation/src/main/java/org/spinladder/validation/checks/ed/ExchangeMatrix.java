package org.spinladder.validation.checks.ed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/** A short ladder as the exchange J(a, b) of each pair of spins, from which all else follows. */
final class ExchangeMatrix {
  private final int spins;
  private final double delta;
  private final double[][] exchange;

  ExchangeMatrix(Ladder ladder) {
    Couplings j = ladder.couplings();
    spins = 2 * ladder.rungs();
    delta = j.delta();
    exchange = new double[spins][spins];
    double[][] byRungsApartAndLeg = {{0, j.jperp() / 2}, {j.j1(), j.jcross()}, {j.j2(), 0}};
    for (int a = 0; a < spins; a++) {
      for (int apart = 0; apart <= 2; apart++) {
        for (int across = 0; across <= 1; across++) {
          int b = (a + 2 * apart) ^ across;
          if (b < spins || ladder.periodic()) {
            exchange[Math.min(a, b % spins)][Math.max(a, b % spins)] +=
                byRungsApartAndLeg[apart][across];
          }
        }
      }
    }
  }

  /**
   * tr H / dimension at Sz = M, where every pair has the mean ⟨SᶻSᶻ⟩ that (ΣSᶻ)² = M² leaves it.
   */
  double meanEnergy(int sz) {
    double sum = Arrays.stream(exchange).flatMapToDouble(Arrays::stream).sum();
    return delta * sum * (sz * sz - spins / 4.0) / (spins * (spins - 1));
  }

  /** tr H² / 4ᴺ over all Sz: only the square of each bond has a trace. */
  double meanSquare() {
    double sum = Arrays.stream(exchange).flatMapToDouble(Arrays::stream).map(j -> j * j).sum();
    return sum * (2 + delta * delta) / 16;
  }

  /** Every level at Sz = M, ascending, from one dense matrix with no other symmetry. */
  double[] levels(int sz) {
    int[] states =
        IntStream.range(0, 1 << spins).filter(s -> Integer.bitCount(s) == spins / 2 + sz).toArray();
    DMatrixRMaj matrix = new DMatrixRMaj(states.length, states.length);
    for (int i = 0; i < states.length; i++) {
      for (int a = 0; a < spins; a++) {
        for (int b = a + 1; b < spins; b++) {
          int pair = (1 << a) | (1 << b);
          boolean antiparallel = Integer.bitCount(states[i] & pair) == 1;
          matrix.add(i, i, exchange[a][b] * delta * (antiparallel ? -0.25 : 0.25));
          if (antiparallel) {
            matrix.add(Arrays.binarySearch(states, states[i] ^ pair), i, exchange[a][b] / 2);
          }
        }
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(states.length, false, true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("The dense matrix could not be diagonalized.");
    }
    return IntStream.range(0, states.length)
        .mapToDouble(i -> eigen.getEigenvalue(i).real)
        .sorted()
        .toArray();
  }
}
