package org.spinladder.phasediagram.gap;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** A least-squares fit of chosen powers of 1/N, the first of which is the constant. */
final class Polynomial {
  private final int[] powers;

  /** Turns the values at the sizes into the coefficients. */
  private final RealMatrix inverse;

  /** The longest size, in whose inverse 1/N is measured, so that the fit is well conditioned. */
  private final double unit;

  /** Takes ascending sizes, at least as many as there are powers. */
  Polynomial(int[] rungs, int... powers) {
    this.powers = powers.clone();
    this.unit = rungs[rungs.length - 1];
    double[][] design = new double[rungs.length][];
    Arrays.setAll(design, i -> terms(1.0 / rungs[i]));
    this.inverse =
        new QRDecomposition(MatrixUtils.createRealMatrix(design)).getSolver().getInverse();
  }

  double at(double inverseSize, double[] values) {
    return MatrixUtils.createRealVector(terms(inverseSize))
        .dotProduct(MatrixUtils.createRealVector(inverse.operate(values)));
  }

  /** The most by which these errors of the values can move the constant. */
  double errorOfLimit(double[] errors) {
    return IntStream.range(0, errors.length)
        .mapToDouble(i -> Math.abs(inverse.getEntry(0, i)) * errors[i])
        .sum();
  }

  private double[] terms(double inverseSize) {
    return Arrays.stream(powers).mapToDouble(p -> Math.pow(unit * inverseSize, p)).toArray();
  }
}
