package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import org.spinladder.model.Energy;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.PlateauEdge;
import org.spinladder.validation.Tolerance;

/** One side of a plateau. */
enum Edge {
  LOWER(-1),
  UPPER(1);

  /** The direction in which the field and the magnetization leave the plateau here. */
  final int sign;

  Edge(int sign) {
    this.sign = sign;
  }

  /** Its field, which counts as converged only if the whole result does. */
  Energy of(InfiniteGap gap) {
    PlateauEdge edge = this == LOWER ? gap.lower() : gap.upper();
    return Energy.of(edge.field().value(), edge.field().error(), gap.converged());
  }

  /** An allowance for the error of that field. Where there is none, nothing is allowed. */
  Tolerance ownError(InfiniteGap gap) {
    double error = of(gap).error();
    return within(Double.isFinite(error) ? error : 0, "its own error");
  }

  @Override
  public String toString() {
    return this == LOWER ? "lower edge" : "upper edge";
  }
}
