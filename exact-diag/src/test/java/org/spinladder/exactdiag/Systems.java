package org.spinladder.exactdiag;

import static org.spinladder.model.SpinOperator.MINUS;
import static org.spinladder.model.SpinOperator.PLUS;
import static org.spinladder.model.SpinOperator.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinChain;

/** The ladders and chains of the tests. */
public final class Systems {
  private Systems() {}

  /** Couplings of either sign with no accidental symmetry. */
  static Ladder generic(int rungs, boolean periodic) {
    Random random = new Random(rungs);
    double j1 = periodic && rungs < 2 ? 0 : random.nextGaussian();
    double j2 = periodic && rungs < 3 ? 0 : random.nextGaussian();
    return new Ladder(
        rungs, new Couplings(random.nextGaussian(), j1, j2, random.nextGaussian(), 0.7), periodic);
  }

  /** The XXZ ring with J1 = 1 and a second-neighbour bond. */
  public static SpinChain ring(int spins, double j2, double delta) {
    List<OperatorString> terms = new ArrayList<>();
    for (int j = 0; j < spins; j++) {
      terms.addAll(OperatorString.exchange(1, delta, j, (j + 1) % spins));
      terms.addAll(OperatorString.exchange(j2, delta, j, (j + 2) % spins));
    }
    return new SpinChain(spins, terms, true);
  }

  /** A ring whose hopping depends on the spin to one side: no reflection and no spin flip. */
  static SpinChain lopsidedRing(int spins) {
    List<OperatorString> terms = new ArrayList<>(ring(spins, 0.3, 0.8).terms());
    for (int j = 0; j < spins; j++) {
      int next = (j + 1) % spins;
      int side = (j + 2) % spins;
      terms.add(OperatorString.of(0.7, PLUS.on(j), MINUS.on(next), Z.on(side)));
      terms.add(OperatorString.of(0.7, MINUS.on(j), PLUS.on(next), Z.on(side)));
      terms.add(OperatorString.of(0.4, PLUS.on(j), MINUS.on(j)));
    }
    return new SpinChain(spins, terms, true);
  }

  /** An open chain with random bonds and fields, and so with no symmetry. */
  static SpinChain disordered(int spins) {
    Random random = new Random(spins);
    List<OperatorString> terms = new ArrayList<>(List.of(OperatorString.of(2.5)));
    for (int j = 0; j < spins; j++) {
      terms.add(OperatorString.of(random.nextGaussian(), Z.on(j)));
      if (j > 0) {
        terms.addAll(OperatorString.exchange(random.nextGaussian(), 1.3, j - 1, j));
      }
    }
    return new SpinChain(spins, terms, false);
  }

  static double[] energies(List<Level> levels) {
    return levels.stream().mapToDouble(Level::energy).toArray();
  }
}
