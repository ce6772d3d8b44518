package org.spinladder.solver.internal.tensor;

import java.util.List;
import java.util.stream.IntStream;
import org.spinladder.solver.internal.linalg.Matrix;

/** Multiplies matrices of {@link ComplexScalars} by e^(i angle). */
public final class PhaseFactor {
  private final int[] rowLengths;

  /** For matrices of these shapes that lie one after the other. */
  public PhaseFactor(List<BlockMatrix.Shape> shapes) {
    IntStream.Builder lengths = IntStream.builder();
    for (BlockMatrix.Shape shape : shapes) {
      for (int sector = 0; sector < shape.rows().sectors(); sector++) {
        for (int row = 0; row < shape.rows().dimension(sector); row++) {
          lengths.add(shape.width(sector));
        }
      }
    }
    rowLengths = lengths.build().toArray();
  }

  /** Takes the {@link Scalars#raw} numbers of the matrices, and writes those of the product. */
  public void turn(double angle, Matrix x, Matrix product) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    int first = 0;
    for (int length : rowLengths) {
      for (int i = first; i < first + length; i++) {
        double real = x.get(0, i);
        double imaginary = x.get(0, i + length);
        product.set(0, i, cos * real - sin * imaginary);
        product.set(0, i + length, sin * real + cos * imaginary);
      }
      first += 2 * length;
    }
  }
}
