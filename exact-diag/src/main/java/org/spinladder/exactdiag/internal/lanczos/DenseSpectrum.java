package org.spinladder.exactdiag.internal.lanczos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Diagonalizes an operator whole, which beats one run per level when most levels are wanted. */
public final class DenseSpectrum {
  private final Operator operator;
  private final Vectors vectors;
  private final Workspace workspace = new Workspace();
  private final List<double[]> basis = new ArrayList<>();

  /** Spans the operator's subspace with orthonormal random vectors. */
  public DenseSpectrum(Operator operator, long seed) {
    this.operator = operator;
    vectors = new Vectors(operator.workers());
    for (Complement rest = new Complement(operator); rest.dimension() > 0; ) {
      double[] vector = new double[operator.length()];
      vectors.randomize(vector, seed + basis.size());
      rest.adopt(vector, workspace.arrays(vector.length)[0]);
      rest = rest.without(vector);
      basis.add(vector);
      if (operator.isComplex()) {
        basis.add(Complement.timesI(vector));
      }
    }
  }

  /** The lowest {@code count} eigenpairs, or all if there are fewer. */
  public List<Eigenpair> lowest(int count) {
    int size = basis.size();
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(matrix())) {
      throw new IllegalStateException("The dense eigensolver did not converge.");
    }
    double[] values =
        IntStream.range(0, size).mapToDouble(i -> eigen.getEigenvalue(i).real).toArray();
    List<Integer> order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    double norm = Math.max(1, Math.max(-values[order.get(0)], values[order.get(size - 1)]));
    double rounding = Lanczos.ROUNDING_ULPS * Math.ulp(1.0) * norm;
    List<Eigenpair> pairs = new ArrayList<>();
    Complement whole = new Complement(operator);
    Complement rest = whole;
    for (int i = 0; i < size && pairs.size() < Math.min(count, operator.dimension()); i++) {
      double[] vector = expand(eigen.getEigenVector(order.get(i)));
      if (operator.isComplex()) {
        // Each level comes as ψ and iψ. Of a level not yet exhausted, some vector keeps 2/size.
        rest.removeLocked(vector);
        if (vectors.dot(vector, vector) < 1.0 / size) {
          continue;
        }
        vectors.normalize(vector);
        rest = rest.without(vector);
      }
      pairs.add(new Eigenpair(whole, vector, rounding, workspace));
    }
    return pairs;
  }

  private DMatrixRMaj matrix() {
    DMatrixRMaj matrix = new DMatrixRMaj(basis.size(), basis.size());
    double[] image = workspace.arrays(operator.length())[0];
    for (int i = 0; i < basis.size(); i++) {
      operator.apply(basis.get(i), image);
      for (int j = 0; j <= i; j++) {
        double element = vectors.dot(basis.get(j), image);
        matrix.set(i, j, element);
        matrix.set(j, i, element);
      }
    }
    return matrix;
  }

  private double[] expand(DMatrixRMaj weights) {
    double[] vector = new double[operator.length()];
    for (int j = 0; j < basis.size(); j++) {
      vectors.add(vector, weights.get(j), basis.get(j));
    }
    vectors.normalize(vector);
    return vector;
  }
}
