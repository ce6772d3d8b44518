package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * What one shape adds to the effective Hamiltonian: operator products with rational coefficients.
 * All arithmetic is in integers, and throws rather than overflow.
 */
final class Weight {
  /** The products that occur, packed as {@link PackedProduct} says, with vertices for rungs. */
  final int[] products;

  final long[] numerators;
  final long denominator;

  private Weight(long[] byProduct, long scale) {
    products = IntStream.range(0, byProduct.length).filter(i -> byProduct[i] != 0).toArray();
    long common = Arrays.stream(byProduct).reduce(scale, ArithmeticUtils::gcd);
    numerators = Arrays.stream(products).mapToLong(i -> byProduct[i] / common).toArray();
    denominator = scale / common;
  }

  /** Sums every path in which each edge acts once. Bra and ket each walk half the way. */
  static Weight of(Shape shape, SchriefferWolff paths) {
    int vertices = shape.vertices();
    long[] matrix = new long[1 << (2 * vertices)];
    Excursions excursions = new Excursions(vertices);
    for (List<Shape.Edge> onKet : choices(shape.edges(), paths.ketLength())) {
      List<Shape.Edge> onBra = new ArrayList<>(shape.edges());
      onKet.forEach(onBra::remove);
      Map<Integer, List<Excursions.Arrival>> bras = excursions.arrivals(onBra);
      excursions
          .arrivals(onKet)
          .forEach(
              (end, kets) ->
                  meet(bras.getOrDefault(end, List.of()), kets, end, vertices, paths, matrix));
    }
    toOperators(matrix, vertices);
    long scale = ArithmeticUtils.pow((long) RungExchange.SCALE, shape.edges().size());
    // One factor 2^vertices comes from the norms in meet, and one from toOperators.
    return new Weight(matrix, Math.multiplyExact(scale << (2 * vertices), paths.denominator()));
  }

  /** Adds to the matrix, whose index has for each vertex the ket's bit and above it the bra's. */
  private static void meet(
      List<Excursions.Arrival> bras,
      List<Excursions.Arrival> kets,
      int end,
      int vertices,
      SchriefferWolff paths,
      long[] matrix) {
    // Sz is conserved, so all that meet here start from as many singlets, and have one norm.
    long norms =
        (squaredNorm(end, vertices) << vertices) / squaredNorm(kets.get(0).start(), vertices);
    for (Excursions.Arrival bra : bras) {
      long left = Math.multiplyExact(norms, bra.amplitude());
      for (Excursions.Arrival ket : kets) {
        long right = Math.multiplyExact(paths.numerator(bra.route(), ket.route()), ket.amplitude());
        int index = (bra.start() << 1) | ket.start();
        matrix[index] = Math.addExact(matrix[index], Math.multiplyExact(left, right));
      }
    }
  }

  /** On each vertex, 2 (a |s⟩⟨s| + b |t⟩⟨t|) = (a + b) + 2 (b − a) Tz, and |t⟩⟨s| = T⁺. */
  private static void toOperators(long[] matrix, int vertices) {
    for (int unit = 1; unit < 1 << (2 * vertices); unit <<= 2) {
      for (int i = 0; i < matrix.length; i++) {
        if ((i & (3 * unit)) == 0) {
          long singlet = matrix[i];
          long triplet = matrix[i + 3 * unit];
          matrix[i] = Math.addExact(singlet, triplet);
          matrix[i + unit] = Math.multiplyExact(matrix[i + unit], 2);
          matrix[i + 2 * unit] = Math.multiplyExact(matrix[i + 2 * unit], 2);
          matrix[i + 3 * unit] = Math.multiplyExact(Math.subtractExact(triplet, singlet), 2);
        }
      }
    }
  }

  private static long squaredNorm(int state, int vertices) {
    long norm = 1;
    for (int vertex = 0; vertex < vertices; vertex++) {
      norm *= RungState.at(state, vertex).squaredNorm();
    }
    return norm;
  }

  /** The different ways to choose {@code count} of the edges. */
  private static Set<List<Shape.Edge>> choices(List<Shape.Edge> edges, int count) {
    Set<List<Shape.Edge>> choices = new HashSet<>();
    for (int subset = 0; subset < 1 << edges.size(); subset++) {
      if (Integer.bitCount(subset) == count) {
        int chosen = subset;
        choices.add(
            IntStream.range(0, edges.size())
                .filter(i -> ((chosen >> i) & 1) == 1)
                .mapToObj(edges::get)
                .toList());
      }
    }
    return choices;
  }
}
