package org.spinladder.benchmarks.internal;

import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/** The open ladders on which the VMPS codes race. The references are from ITensor 3.2. */
public enum Workload {
  A(48, 0.1, 0.06, 24, -12.6162683, -12.6162683980),
  B(48, 1, 0.6, 16, -34.44215, -34.44222602),
  C(64, 1, 0, 0, -73.6562815, -73.6562815723);

  public final int rungs;
  public final double j1;
  public final double j2;
  public final int sz;

  /** The energy to get below. */
  public final double goal;

  public final double reference;

  Workload(int rungs, double j1, double j2, int sz, double goal, double reference) {
    this.rungs = rungs;
    this.j1 = j1;
    this.j2 = j2;
    this.sz = sz;
    this.goal = goal;
    this.reference = reference;
  }

  public Ladder ladder() {
    return Ladder.open(rungs, Couplings.of(1, j1, j2));
  }

  /** All that our solver is told of the goal. */
  public double tolerance() {
    return goal - reference;
  }
}
