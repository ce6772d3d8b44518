package org.spinladder.solver.internal.tensor;

import org.spinladder.solver.internal.linalg.Arena;

/** A site tensor at rest: immutable and on the heap, so that states can share and outlive it. */
public final class StoredTensor {
  private final Fusion fusion;
  private final Bond ahead;
  private final double[] elements;

  public StoredTensor(Fusion fusion, Bond ahead, double[] elements) {
    this.fusion = fusion;
    this.ahead = ahead;
    this.elements = elements;
  }

  public Bond behind() {
    return fusion.bond();
  }

  public Bond ahead() {
    return ahead;
  }

  /** Do not modify. */
  public double[] elements() {
    return elements;
  }

  /** A copy to compute with. */
  public SiteTensor load(Arena arena) {
    SiteTensor tensor = SiteTensor.in(arena, fusion, ahead);
    tensor.matrix().elements().load(elements);
    return tensor;
  }
}
