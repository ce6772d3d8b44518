package org.spinladder.solver;

import org.spinladder.model.GroundState;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.solver.internal.search.LadderProblem;

/** The lowest state that the variational solver found in a sector of a ladder. */
public final class VmpsGroundState extends VmpsState implements GroundState {
  private final LadderProblem problem;

  VmpsGroundState(LadderProblem problem, Solution solution) {
    super(solution);
    this.problem = problem;
  }

  @Override
  public Ladder ladder() {
    return problem.ladder();
  }

  @Override
  public Parity parity() {
    return problem.parityOf(mps());
  }
}
