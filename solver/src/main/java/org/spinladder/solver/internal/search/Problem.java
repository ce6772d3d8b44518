package org.spinladder.solver.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import org.spinladder.solver.internal.lattice.Lattice;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;

/** A Hamiltonian and the sector in which its lowest state is wanted. */
public sealed interface Problem permits LadderProblem, ChainProblem {
  Lattice lattice();

  int sites();

  /** The total charges that the sector allows. */
  List<Long> charges();

  Mpo hamiltonian();

  /** Cheap states of different kinds, for each allowed charge. */
  List<Start> starts(SplittableRandom random, Team team);

  /** The number of spins that point against the majority. */
  int flips();
}
