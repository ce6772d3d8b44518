package org.spinladder.solver.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.solver.internal.lattice.IsingGroundState;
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
  /** Up to this length the random starts have room for nearly every state. */
  private static final int FULL_RANK_RUNGS = 8;

  /** The steps by which frozen rung spins are annealed. */
  private static final double[] THAW = {0.3, 0.1, 0.03};

  @Override
  public Lattice lattice() {
    return new Rungs();
  }

  @Override
  public int sites() {
    return ladder.rungs();
  }

  @Override
  public String identity() {
    Couplings j = ladder.couplings();
    String couplings =
        DoubleStream.of(j.jperp(), j.j1(), j.j2(), j.jcross(), j.delta())
            .mapToObj(Double::toHexString)
            .collect(Collectors.joining(" "));
    return (ladder.periodic() ? "ring " : "open ")
        + sites()
        + " "
        + couplings
        + " "
        + sz
        + " "
        + parities;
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
    Starts starts = new Starts(lattice().basis(), random, team);
    int polarized = Math.abs(sz);
    for (Parity parity : parities) {
      Patterns.OfLadder patterns = new Patterns.OfLadder(sites(), sz, parity);
      starts.addMixture(sites(), () -> patterns.scrambled(random));
      starts.addProduct(patterns.among(true, Patterns.spread(sites(), polarized, 0.5)));
      starts.addProduct(patterns.among(true, Patterns.toEnds(sites(), polarized)));
      starts.addMixture(sites(), () -> patterns.scrambled(random));
      if (!singletsPrevail()) {
        starts.addProduct(patterns.collinear());
        starts.addProduct(patterns.among(false, Patterns.spread(sites(), polarized, 0.5)));
      }
      starts.addProduct(
          patterns.among(true, Patterns.cluster(sites(), polarized)), Start.Kind.LONG_SHOT);
      if (Math.abs(ladder.couplings().delta()) > 1 && sites() >= 3) {
        starts.addProduct(patterns.domains(), Start.Kind.LONG_SHOT);
        if (sites() <= IsingGroundState.MAX_RUNGS) {
          starts.add(IsingGroundState.of(ladder, sz, parity, random, team.blas()));
        }
      }
    }
    if (rungSpinsFreeze()) {
      starts.addAnnealed(DoubleStream.of(THAW).mapToObj(this::thawed).toList());
    }
    if (sites() > FULL_RANK_RUNGS && SeparateLegs.suit(ladder.couplings())) {
      SeparateLegs legs = new SeparateLegs(ladder, sz, random, team);
      parities.forEach(parity -> legs.states(sz, parity).forEach(starts::add));
    }
    return starts.toList();
  }

  /** Whether t₀ and t₋ cost a rung more than all its leg bonds could gain. */
  private boolean singletsPrevail() {
    Couplings j = ladder.couplings();
    double legs = Math.abs(j.j1()) + Math.abs(j.j2()) + Math.abs(j.jcross());
    return j.delta() >= 0 && j.jperp() > 4 * legs * Math.max(1, j.delta());
  }

  /**
   * Only D·D turns singlets into triplets, with the strength J1 − Jcross or J2. Without it every
   * pattern of them is a trap.
   */
  private boolean rungSpinsFreeze() {
    Couplings j = ladder.couplings();
    return Math.abs(j.j1() - j.jcross()) + Math.abs(j.j2())
        < THAW[1] * Math.abs(j.j1() + j.jcross());
  }

  /** The Hamiltonian with D·D raised by a share of K·K. */
  private Mpo thawed(double share) {
    Couplings j = ladder.couplings();
    double shift = Math.copySign(share * (j.j1() + j.jcross()) / 2, j.j1() - j.jcross());
    // Halved, so that the largest couplings stay within their limit.
    Couplings half = j.times(0.5);
    Couplings nearby =
        new Couplings(
            half.jperp(), half.j1() + shift / 2, half.j2(), half.jcross() - shift / 2, j.delta());
    return Rungs.hamiltonian(new Ladder(sites(), nearby, ladder.periodic()));
  }
}
