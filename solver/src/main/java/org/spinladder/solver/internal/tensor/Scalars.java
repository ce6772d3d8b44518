package org.spinladder.solver.internal.tensor;

import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;

/** The kind of numbers that a real linear map acts on, so that it is written once for both. */
public interface Scalars {
  /** Real numbers in an arena. */
  static Scalars real(Arena arena) {
    return new Scalars() {
      @Override
      public Matrix row(int size) {
        return arena.matrix(1, size);
      }

      @Override
      public Matrix raw(Matrix packed) {
        return packed;
      }

      @Override
      public Operations on(Operations real) {
        return real;
      }
    };
  }

  /** A row of such numbers, with undefined contents. */
  Matrix row(int size);

  /** The real numbers that hold a packed view of such a row. */
  Matrix raw(Matrix packed);

  /** Operations whose target and one operand are such numbers, in terms of real ones. */
  Operations on(Operations real);

  /** A matrix of such numbers, with undefined contents. */
  default BlockMatrix matrix(BlockMatrix.Shape shape) {
    return shape.over(row(shape.size()), 0);
  }
}
