package org.spinladder.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Parity;

/** Plain Lanczos on the 2N spins, written for these tests and sharing nothing with the solver. */
final class SpinBasisReference {
  private SpinBasisReference() {}

  /** Every bond of a ladder, as spin operators. */
  static List<OperatorString> strings(Ladder ladder) {
    List<OperatorString> strings = new ArrayList<>();
    for (Exchange bond : bonds(ladder)) {
      strings.addAll(OperatorString.exchange(bond.j, ladder.couplings().delta(), bond.a, bond.b));
    }
    return strings;
  }

  /** The lowest energy of a sector, to about 1e-12 times the couplings. */
  static double energy(Ladder ladder, int sz, Parity parity) {
    int spins = 2 * ladder.rungs();
    int[] states =
        IntStream.range(0, 1 << spins)
            .filter(s -> Integer.bitCount(s) == ladder.rungs() + sz)
            .toArray();
    int[] index = new int[1 << spins];
    for (int i = 0; i < states.length; i++) {
      index[states[i]] = i;
    }
    int[] swapped =
        Arrays.stream(states)
            .map(s -> index[(s & 0x55555555) << 1 | (s >> 1 & 0x55555555)])
            .toArray();
    UnaryOperator<double[]> project =
        v ->
            IntStream.range(0, v.length)
                .mapToDouble(i -> (v[i] + parity.sign() * v[swapped[i]]) / 2)
                .toArray();
    return lowest(
        v -> project.apply(multiply(ladder, states, index, v)),
        project.apply(new SplittableRandom(7).doubles(states.length, -1, 1).toArray()));
  }

  private record Exchange(double j, int a, int b) {}

  private static List<Exchange> bonds(Ladder ladder) {
    Couplings c = ladder.couplings();
    int spins = 2 * ladder.rungs();
    List<Exchange> bonds = new ArrayList<>();
    for (int a = 0; a < spins; a++) {
      bonds.add(new Exchange(a % 2 == 0 ? c.jperp() : 0, a, a ^ 1));
      bonds.add(new Exchange(c.j1(), a, a + 2));
      bonds.add(new Exchange(c.jcross(), a, (a ^ 1) + 2));
      bonds.add(new Exchange(c.j2(), a, a + 4));
    }
    return bonds.stream()
        .filter(bond -> bond.j != 0 && (ladder.periodic() || bond.b < spins))
        .map(bond -> new Exchange(bond.j, bond.a, bond.b % spins))
        .toList();
  }

  private static double[] multiply(Ladder ladder, int[] states, int[] index, double[] vector) {
    double[] product = new double[vector.length];
    for (Exchange bond : bonds(ladder)) {
      int pair = 1 << bond.a | 1 << bond.b;
      double ising = bond.j * ladder.couplings().delta() / 4;
      for (int i = 0; i < states.length; i++) {
        boolean opposite = Integer.bitCount(states[i] & pair) == 1;
        product[i] +=
            opposite
                ? bond.j / 2 * vector[index[states[i] ^ pair]] - ising * vector[i]
                : ising * vector[i];
      }
    }
    return product;
  }

  /** A fixed 400 steps: ghosts do not move the lowest value, and no stop can come too early. */
  private static double lowest(UnaryOperator<double[]> hamiltonian, double[] start) {
    List<double[]> tridiagonal = new ArrayList<>();
    double[] previous = new double[start.length];
    double[] next = start;
    double beta = Math.sqrt(dot(start, start));
    do {
      double length = beta;
      double[] current = Arrays.stream(next).map(x -> x / length).toArray();
      next = hamiltonian.apply(current);
      double alpha = dot(current, next);
      for (int i = 0; i < next.length; i++) {
        next[i] -= alpha * current[i] + beta * previous[i];
      }
      tridiagonal.add(new double[] {alpha, tridiagonal.isEmpty() ? 0 : beta});
      previous = current;
      beta = Math.sqrt(dot(next, next));
    } while (beta > 1e-11 && tridiagonal.size() < 400);
    return bisect(tridiagonal);
  }

  /** The lowest eigenvalue is the least shift at which Cholesky's elimination fails. */
  private static double bisect(List<double[]> tridiagonal) {
    double low = -1e4;
    double high = 1e4;
    for (int step = 0; step < 70; step++) {
      double shift = (low + high) / 2;
      double pivot = 1;
      for (int i = 0; i < tridiagonal.size() && pivot > 0; i++) {
        pivot = tridiagonal.get(i)[0] - shift - Math.pow(tridiagonal.get(i)[1], 2) / pivot;
      }
      low = pivot > 0 ? shift : low;
      high = pivot > 0 ? high : shift;
    }
    return low;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
