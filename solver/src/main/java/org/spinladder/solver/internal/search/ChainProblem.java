package org.spinladder.solver.internal.search;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinChain;
import org.spinladder.solver.internal.initial.Patterns;
import org.spinladder.solver.internal.lattice.Lattice;
import org.spinladder.solver.internal.lattice.Spins;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.state.FiniteMps;

/**
 * A sector of a spin chain.
 *
 * @param chain the Hamiltonian
 * @param upSpins the number of spins up
 */
public record ChainProblem(SpinChain chain, int upSpins) implements Problem {
  @Override
  public Lattice lattice() {
    return new Spins();
  }

  @Override
  public int sites() {
    return chain.spins();
  }

  @Override
  public String identity() {
    StringBuilder terms = new StringBuilder();
    for (OperatorString term : chain.terms()) {
      terms.append(';').append(Double.toHexString(term.coefficient()));
      term.factors()
          .forEach(factor -> terms.append(factor.operator().name()).append(factor.spin()));
    }
    return "chain "
        + sites()
        + " "
        + upSpins
        + " "
        + UUID.nameUUIDFromBytes(terms.toString().getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public List<Long> charges() {
    return List.of(Spins.charge(upSpins));
  }

  @Override
  public Mpo hamiltonian() {
    return Spins.hamiltonian(chain);
  }

  @Override
  public List<UnaryOperator<FiniteMps>> symmetries(Blas blas) {
    return List.of();
  }

  @Override
  public int flips() {
    return Math.min(upSpins, sites() - upSpins);
  }

  @Override
  public List<Start> starts(Breadth breadth, SplittableRandom random, Team team) {
    Starts starts = new Starts(lattice().basis(), random, team);
    Patterns.OfChain patterns = new Patterns.OfChain(sites(), upSpins);
    starts.addMixture(sites(), () -> patterns.scrambled(random));
    starts.addPlateauPatterns(sites(), upSpins, patterns::upAt);
    if (breadth == Breadth.NARROW) {
      return starts.toList();
    }
    starts.addProduct(patterns.upAt(Patterns.spread(sites(), upSpins, 0.5)));
    starts.addProduct(patterns.upAt(Patterns.toEnds(sites(), upSpins)));
    starts.addMixture(sites(), () -> patterns.scrambled(random));
    starts.addProduct(patterns.upAt(Patterns.cluster(sites(), upSpins)), Start.Kind.LONG_SHOT);
    return starts.toList();
  }
}
