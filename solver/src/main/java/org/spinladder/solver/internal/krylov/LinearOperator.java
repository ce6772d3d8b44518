package org.spinladder.solver.internal.krylov;

import org.spinladder.solver.internal.linalg.Matrix;

/** A matrix that is known by its action on row vectors. */
@FunctionalInterface
public interface LinearOperator {
  void apply(Matrix vector, Matrix product);
}
