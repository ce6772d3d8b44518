package org.spinladder.exactdiag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinOperator;

/** The plainest diagonalization: no symmetry but Sz, one dense matrix, and none of the engine. */
final class Dense {
  final int[] states;
  private final EigenDecomposition_F64<DMatrixRMaj> eigen;

  Dense(int spins, int ups, List<OperatorString> terms) {
    states = IntStream.range(0, 1 << spins).filter(s -> Integer.bitCount(s) == ups).toArray();
    eigen = DecompositionFactory_DDRM.eig(states.length, true, true);
    if (!eigen.decompose(matrix(terms))) {
      throw new AssertionError("EJML did not converge");
    }
  }

  static Dense of(Ladder ladder, int sz) {
    return new Dense(2 * ladder.rungs(), ladder.rungs() + sz, terms(ladder));
  }

  static List<OperatorString> terms(Ladder ladder) {
    Couplings j = ladder.couplings();
    int n = ladder.rungs();
    List<OperatorString> terms = new ArrayList<>();
    for (int rung = 0; rung < n; rung++) {
      terms.addAll(OperatorString.exchange(j.jperp(), j.delta(), 2 * rung, 2 * rung + 1));
      for (int leg = 0; leg < 2; leg++) {
        int spin = 2 * rung + leg;
        if (ladder.periodic() || rung + 1 < n) {
          int next = 2 * ((rung + 1) % n);
          terms.addAll(OperatorString.exchange(j.j1(), j.delta(), spin, next + leg));
          terms.addAll(OperatorString.exchange(j.jcross(), j.delta(), spin, next + 1 - leg));
        }
        if (ladder.periodic() || rung + 2 < n) {
          terms.addAll(OperatorString.exchange(j.j2(), j.delta(), spin, (spin + 4) % (2 * n)));
        }
      }
    }
    return terms;
  }

  DMatrixRMaj matrix(List<OperatorString> terms) {
    DMatrixRMaj matrix = new DMatrixRMaj(states.length, states.length);
    for (OperatorString term : terms) {
      for (int ket = 0; ket < states.length && term.szChange() == 0; ket++) {
        int state = states[ket];
        double amplitude = term.coefficient();
        for (int i = term.factors().size() - 1; i >= 0; i--) {
          int bit = 1 << term.factors().get(i).spin();
          boolean up = (state & bit) != 0;
          SpinOperator operator = term.factors().get(i).operator();
          if (operator == SpinOperator.Z) {
            amplitude *= up ? 0.5 : -0.5;
          } else {
            amplitude *= up == (operator == SpinOperator.MINUS) ? 1 : 0;
            state ^= bit;
          }
        }
        if (amplitude != 0) {
          matrix.add(Arrays.binarySearch(states, state), ket, amplitude);
        }
      }
    }
    return matrix;
  }

  double[] levels() {
    return IntStream.range(0, states.length).mapToDouble(this::level).sorted().toArray();
  }

  private double level(int i) {
    return eigen.getEigenvalue(i).real;
  }

  /** An orthonormal basis of the eigenspace at an energy. */
  List<double[]> vectorsAt(double energy) {
    return IntStream.range(0, states.length)
        .filter(i -> Math.abs(level(i) - energy) < 1e-9)
        .mapToObj(i -> eigen.getEigenVector(i).data)
        .toList();
  }

  /** The mean over the eigenspace at an energy, which does not depend on the basis in it. */
  double expectation(OperatorString operator, double energy) {
    DMatrixRMaj matrix = matrix(List.of(operator));
    List<double[]> vectors = vectorsAt(energy);
    double sum = 0;
    for (double[] vector : vectors) {
      for (int i = 0; i < vector.length; i++) {
        for (int j = 0; j < vector.length; j++) {
          sum += vector[i] * matrix.get(i, j) * vector[j];
        }
      }
    }
    return sum / vectors.size();
  }
}
