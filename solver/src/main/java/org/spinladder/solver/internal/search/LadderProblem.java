package org.spinladder.solver.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.solver.internal.lattice.Lattice;
import org.spinladder.solver.internal.lattice.Patterns;
import org.spinladder.solver.internal.lattice.Rungs;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.tensor.Mps;
import org.spinladder.solver.internal.tensor.Superposition;

/**
 * A sector of a ladder.
 *
 * @param ladder the ladder
 * @param sz M
 * @param parities those that compete
 */
public record LadderProblem(Ladder ladder, int sz, List<Parity> parities) implements Problem {
  @Override
  public Lattice lattice() {
    return new Rungs();
  }

  @Override
  public int sites() {
    return ladder.rungs();
  }

  @Override
  public List<Long> charges() {
    return parities.stream().map(parity -> Rungs.charge(sz, parity)).toList();
  }

  @Override
  public Mpo hamiltonian() {
    return Rungs.hamiltonian(ladder);
  }

  @Override
  public List<UnaryOperator<Mps>> symmetries(Blas blas) {
    UnaryOperator<Mps> reflection =
        state -> Superposition.reflected(state, lattice().basis(), blas);
    UnaryOperator<Mps> spinFlip = state -> Superposition.conjugated(state, lattice().basis(), blas);
    return sz == 0 ? List.of(reflection, spinFlip) : List.of(reflection);
  }

  @Override
  public int flips() {
    return sites() - Math.abs(sz);
  }

  /** The parity of a state in this sector. */
  public Parity parityOf(Mps state) {
    return parities.get(charges().indexOf(state.charge()));
  }

  @Override
  public List<Start> starts(SplittableRandom random, Team team) {
    Starts starts = new Starts(lattice().basis(), random, team.blas());
    int polarized = Math.abs(sz);
    for (Parity parity : parities) {
      Patterns.OfLadder patterns = new Patterns.OfLadder(sites(), sz, parity);
      starts.addMixture(sites(), () -> patterns.scrambled(random));
      starts.addProduct(patterns.among(true, Patterns.spread(sites(), polarized, 0.5)));
      starts.addProduct(patterns.among(true, Patterns.toEnds(sites(), polarized)));
      starts.addMixture(sites(), () -> patterns.scrambled(random));
      starts.addProduct(patterns.among(false, Patterns.spread(sites(), polarized, 0.5)));
      starts.addProduct(patterns.among(true, Patterns.cluster(sites(), polarized)));
    }
    return starts.toList();
  }
}
