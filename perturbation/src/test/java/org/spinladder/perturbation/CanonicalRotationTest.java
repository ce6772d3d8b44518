package org.spinladder.perturbation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.model.SpinChain;

/**
 * Energies cannot tell one unitary rotation from another, so this holds every matrix element
 * against the canonical Hamiltonian that dense diagonalization gives: W E Wᵀ, where W is the
 * orthogonal matrix nearest to the low eigenvectors' components on the quasi-spin states.
 */
class CanonicalRotationTest {
  @ParameterizedTest
  @CsvSource({
    "2,0,false",
    "3,1,false",
    "4,2,false",
    "5,3,false",
    "3,1,true",
    "4,2,true",
    "4,1,true",
    "5,3,true"
  })
  void everyMatrixElementIsRightUpToTheNextOrder(int rungs, int sz, boolean periodic) {
    List<Ladder> ladders =
        Stream.of(0.04, -0.04, 0.02, -0.02)
            .map(
                x ->
                    new Ladder(
                        rungs, Couplings.of(2, 2 * x, 1.2 * x).withJcross(-0.6 * x), periodic))
            .toList();
    List<RealMatrix> exact = ladders.stream().map(ladder -> canonical(ladder, sz)).toList();
    for (int order = 1; order <= 5; order++) {
      EffectiveHamiltonian hamiltonian = EffectiveHamiltonian.toOrder(order);
      double[] errors = new double[2];
      // Summed over both signs of x, the order after the leading one cannot cancel part of it.
      for (int i = 0; i < ladders.size(); i++) {
        errors[i / 2] +=
            matrix(hamiltonian.chain(ladders.get(i)), sz).subtract(exact.get(i)).getFrobeniusNorm();
      }
      // A wrong term lowers the exponent by a whole unit; later orders shift it by about x.
      assertThat(Math.log(errors[0] / errors[1]) / Math.log(2))
          .as("order %s", order)
          .isGreaterThan(order + 0.7);
    }
  }

  private static RealMatrix canonical(Ladder ladder, int sz) {
    int rungs = ladder.rungs();
    List<Integer> spins = patterns(2 * rungs, rungs + sz);
    List<Integer> quasiSpins = patterns(rungs, sz);
    RealMatrix low = MatrixUtils.createRealMatrix(spins.size(), quasiSpins.size());
    for (int row = 0; row < spins.size(); row++) {
      for (int column = 0; column < quasiSpins.size(); column++) {
        low.setEntry(row, column, overlap(spins.get(row), quasiSpins.get(column), rungs));
      }
    }
    // The eigenvalues fall, so the quasi-spin states are the last ones.
    EigenDecomposition eigen = new EigenDecomposition(matrix(inSpins(ladder), rungs + sz));
    int first = spins.size() - quasiSpins.size();
    int last = spins.size() - 1;
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            low.transpose().multiply(eigen.getV().getSubMatrix(0, last, first, last)));
    RealMatrix rotation = svd.getU().multiply(svd.getVT());
    return rotation
        .multiply(eigen.getD().getSubMatrix(first, last, first, last))
        .multiply(rotation.transpose());
  }

  private static double overlap(int spins, int quasiSpins, int rungs) {
    double[] singlet = {0, Math.sqrt(0.5), -Math.sqrt(0.5), 0};
    double[] triplet = {0, 0, 0, 1};
    double product = 1;
    for (int j = 0; j < rungs; j++) {
      product *= (((quasiSpins >> j) & 1) == 1 ? triplet : singlet)[(spins >> (2 * j)) & 3];
    }
    return product;
  }

  private static SpinChain inSpins(Ladder ladder) {
    Couplings c = ladder.couplings();
    int spins = 2 * ladder.rungs();
    List<OperatorString> terms = new ArrayList<>();
    for (int a = 0; a < spins; a++) {
      int[] partners = {a ^ 1, a + 2, a + 4, (a ^ 1) + 2};
      double[] strengths = {c.jperp() / 2, c.j1(), c.j2(), c.jcross()};
      for (int i = 0; i < partners.length; i++) {
        if (ladder.periodic() || partners[i] < spins) {
          terms.addAll(OperatorString.exchange(strengths[i], 1, a, partners[i] % spins));
        }
      }
    }
    return new SpinChain(spins, terms, false);
  }

  /** For strings with at most one factor on each spin. */
  private static RealMatrix matrix(SpinChain chain, int up) {
    List<Integer> basis = patterns(chain.spins(), up);
    RealMatrix matrix = MatrixUtils.createRealMatrix(basis.size(), basis.size());
    for (int ket : basis) {
      for (OperatorString term : chain.terms()) {
        int bra = ket;
        double value = term.coefficient();
        for (Factor factor : term.factors()) {
          int bit = (ket >> factor.spin()) & 1;
          value *=
              switch (factor.operator()) {
                case PLUS -> 1 - bit;
                case MINUS -> bit;
                case Z -> bit - 0.5;
              };
          bra += factor.operator().szChange() << factor.spin();
        }
        if (value != 0) {
          matrix.addToEntry(basis.indexOf(bra), basis.indexOf(ket), value);
        }
      }
    }
    return matrix;
  }

  private static List<Integer> patterns(int spins, int up) {
    return IntStream.range(0, 1 << spins)
        .filter(bits -> Integer.bitCount(bits) == up)
        .boxed()
        .toList();
  }
}
