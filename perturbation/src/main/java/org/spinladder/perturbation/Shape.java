package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A cluster without its place on the ladder: a graph on the vertices 0, 1, …. Thousands of clusters
 * share a few shapes, and the operator algebra is done once for each shape.
 */
record Shape(int vertices, List<Edge> edges) {
  /** An exchange between vertices {@code low < high}. */
  record Edge(int low, int high, RungExchange exchange) {}

  /**
   * A shape on the ladder, where vertex v lies on {@code rungs.get(v)}.
   *
   * @param multiplicity how many sequences of the cluster's bonds give one sequence of edges: more
   *     than one where different bonds of a short ring join the same two rungs
   */
  record Placed(Shape shape, List<Integer> rungs, long multiplicity) {}

  private static final Comparator<Edge> BY_VERTICES =
      Comparator.comparingInt(Edge::low).thenComparingInt(Edge::high).thenComparing(Edge::exchange);

  static Placed of(Cluster cluster) {
    List<Integer> rungs = numberRungs(cluster);
    List<Edge> edges = new ArrayList<>();
    for (Bond bond : cluster.bonds()) {
      int a = rungs.indexOf(bond.from());
      int b = rungs.indexOf(bond.to());
      edges.add(new Edge(Math.min(a, b), Math.max(a, b), bond.coupling().exchange));
    }
    edges.sort(BY_VERTICES);
    long multiplicity = swapsOfEquals(edges) / swapsOfEquals(cluster.bonds());
    return new Placed(new Shape(rungs.size(), edges), rungs, multiplicity);
  }

  /** The number of permutations that leave a sorted list as it is. */
  private static long swapsOfEquals(List<?> sorted) {
    long swaps = 1;
    for (int i = 1, run = 1; i < sorted.size(); i++) {
      run = sorted.get(i).equals(sorted.get(i - 1)) ? run + 1 : 1;
      swaps *= run;
    }
    return swaps;
  }

  /**
   * Orders the rungs by a hash of their surroundings, so that like graphs come out equal. Any order
   * gives the right result; a poor one only repeats work.
   */
  private static List<Integer> numberRungs(Cluster cluster) {
    List<Integer> numbered = new ArrayList<>();
    long[] colours = new long[Integer.SIZE];
    for (int left = cluster.rungMask(); left != 0; ) {
      colours = refine(cluster, refine(cluster, refine(cluster, colours)));
      int next = Integer.numberOfTrailingZeros(left);
      for (int rung = next; rung < colours.length; rung++) {
        if (((left >> rung) & 1) == 1 && colours[rung] < colours[next]) {
          next = rung;
        }
      }
      numbered.add(next);
      colours[next] = numbered.size();
      left ^= 1 << next;
    }
    return numbered;
  }

  private static long[] refine(Cluster cluster, long[] colours) {
    long[] refined = colours.clone();
    for (Bond bond : cluster.bonds()) {
      int kind = bond.coupling().exchange == RungExchange.LEGS ? 1 : 2;
      refined[bond.from()] += scramble(3 * colours[bond.to()] + kind);
      refined[bond.to()] += scramble(3 * colours[bond.from()] + kind);
    }
    return refined;
  }

  private static long scramble(long value) {
    long product = value * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 29);
  }
}
