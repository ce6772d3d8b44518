package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.SpinChain;
import org.spinladder.model.SpinOperator;
import org.spinladder.model.infinite.InfiniteChain;

/** All orders up to one, each derived when it is first needed. Safe to share by threads. */
final class Expansion {
  private final int order;
  private final List<ClusterSum> orders = new ArrayList<>();
  private final Map<Set<Coupling>, ClusterSum.HalfLine> halfLines = new HashMap<>();

  Expansion(int order) {
    this.order = order;
  }

  /** Order zero on one rung: the energies of the singlet and of t+, as a + b Tz. */
  static List<Term> rungEnergy() {
    int singlet = RungState.SINGLET.fourTimesEnergy();
    int triplet = RungState.T_PLUS.fourTimesEnergy();
    OperatorProduct tz = OperatorProduct.of(SpinOperator.Z.on(0));
    return List.of(
        new Term(OperatorProduct.ONE, Monomial.ONE, new BigFraction(triplet + singlet, 8)),
        new Term(tz, Monomial.ONE, new BigFraction(triplet - singlet, 4)));
  }

  synchronized ClusterSum.HalfLine halfLine(Set<Coupling> couplings) {
    return halfLines.computeIfAbsent(couplings, this::derive);
  }

  /** The whole effective Hamiltonian of a ladder, as numbers. */
  synchronized SpinChain chain(Ladder ladder) {
    Set<Coupling> couplings = Coupling.presentIn(ladder.couplings());
    ChainAssembly chain = new ChainAssembly(ladder);
    chain.addBulk(rungEnergy());
    if (ladder.rungs() < ClusterSum.longestCluster(order)) {
      // A cluster can touch both ends, or wind around the ring, so bulk and edge are not enough.
      List<Bond> bonds = Bond.ofLadder(ladder.rungs(), ladder.periodic(), couplings);
      orders().forEach(sum -> chain.addInPlace(sum.onBonds(bonds)));
    } else {
      chain.addBulk(halfLine(couplings).bulk());
      if (!ladder.periodic()) {
        chain.addEdges(halfLine(couplings).edge());
      }
    }
    return chain.build();
  }

  /** The terms that repeat on every rung, as numbers. */
  InfiniteChain infiniteChain(Couplings couplings) {
    List<Term> terms = new ArrayList<>(rungEnergy());
    terms.addAll(halfLine(Coupling.presentIn(couplings)).bulk());
    return new InfiniteChain(ChainAssembly.strings(ChainAssembly.evaluate(terms, couplings)));
  }

  private ClusterSum.HalfLine derive(Set<Coupling> couplings) {
    List<ClusterSum.HalfLine> parts =
        orders().stream().map(sum -> sum.onHalfLine(couplings)).toList();
    return new ClusterSum.HalfLine(
        parts.stream().flatMap(part -> part.bulk().stream()).toList(),
        parts.stream().flatMap(part -> part.edge().stream()).toList());
  }

  private List<ClusterSum> orders() {
    while (orders.size() < order) {
      orders.add(new ClusterSum(orders.size() + 1));
    }
    return orders;
  }
}
