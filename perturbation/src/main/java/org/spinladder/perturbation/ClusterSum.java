package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Sums the weights of linked clusters, for one order. Not safe to share by threads. */
final class ClusterSum {
  /**
   * One order of a ladder with one end.
   *
   * @param bulk the terms that repeat on every rung
   * @param edge what the end on rung zero adds to those bulk terms that fit on the ladder
   */
  record HalfLine(List<Term> bulk, List<Term> edge) {}

  private final int order;
  private final SchriefferWolff paths;
  private final Map<Shape, Weight> weights = new HashMap<>();

  ClusterSum(int order) {
    this.order = order;
    this.paths = new SchriefferWolff(order);
  }

  /** The most rungs that a cluster of this order stretches over. */
  static int longestCluster(int order) {
    return Coupling.LONGEST_RANGE * order + 1;
  }

  /** Every term on a short ladder, with the clusters that wind around a ring. */
  List<Term> onBonds(List<Bond> bonds) {
    List<Term> terms = new ArrayList<>();
    byMonomial(Cluster.linked(bonds, order, ~0))
        .forEach((monomial, placed) -> terms.addAll(sum(placed).terms(monomial)));
    return terms;
  }

  /** Sums the clusters that start on rung zero; all others are shifted copies of them. */
  HalfLine onHalfLine(Set<Coupling> couplings) {
    List<Bond> bonds = Bond.ofLadder(longestCluster(order), false, couplings);
    List<Term> bulk = new ArrayList<>();
    List<Term> edge = new ArrayList<>();
    byMonomial(Cluster.linked(bonds, order, 1))
        .forEach(
            (monomial, placed) -> {
              Tally rooted = sum(placed);
              bulk.addAll(rooted.shiftedToOrigin().terms(monomial));
              edge.addAll(rooted.lostAtEdge().terms(monomial));
              edgeConstant(placed, monomial).ifPresent(edge::add);
            });
    bulk.sort(Term.AS_IN_THE_TABLE);
    edge.sort(Term.AS_IN_THE_TABLE);
    return new HalfLine(bulk, edge);
  }

  Weight weight(Shape shape) {
    return weights.computeIfAbsent(shape, key -> Weight.of(key, paths));
  }

  private Tally sum(List<Shape.Placed> clusters) {
    long denominator =
        clusters.stream()
            .mapToLong(cluster -> weight(cluster.shape()).denominator)
            .reduce(1, ArithmeticUtils::lcm);
    Tally tally = new Tally(denominator);
    for (Shape.Placed cluster : clusters) {
      Weight weight = weight(cluster.shape());
      int[] rungs = cluster.rungs().stream().mapToInt(rung -> rung).toArray();
      long factor = Math.multiplyExact(denominator / weight.denominator, cluster.multiplicity());
      for (int i = 0; i < weight.products.length; i++) {
        tally.add(
            PackedProduct.place(weight.products[i], rungs),
            Math.multiplyExact(factor, weight.numerators[i]));
      }
    }
    return tally;
  }

  /** A cluster that ends on rung w fits N − w times on N rungs: each end loses w/2 constants. */
  private Optional<Term> edgeConstant(List<Shape.Placed> clusters, Monomial monomial) {
    BigFraction sum = BigFraction.ZERO;
    for (Shape.Placed cluster : clusters) {
      Weight weight = weight(cluster.shape());
      if (weight.products.length > 0 && weight.products[0] == 0) {
        BigFraction constant = new BigFraction(weight.numerators[0], weight.denominator);
        sum = sum.subtract(constant.multiply(Collections.max(cluster.rungs())).divide(2));
      }
    }
    return sum.getNumerator().signum() == 0
        ? Optional.empty()
        : Optional.of(new Term(OperatorProduct.ONE, monomial, sum));
  }

  private static Map<Monomial, List<Shape.Placed>> byMonomial(Set<Cluster> clusters) {
    Map<Monomial, List<Shape.Placed>> groups = new TreeMap<>();
    for (Cluster cluster : clusters) {
      groups.computeIfAbsent(cluster.monomial(), key -> new ArrayList<>()).add(Shape.of(cluster));
    }
    return groups;
  }
}
