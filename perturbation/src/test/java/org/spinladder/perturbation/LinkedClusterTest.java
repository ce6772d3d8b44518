package org.spinladder.perturbation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

class LinkedClusterTest {
  private static final Set<Coupling> ALL = EnumSet.allOf(Coupling.class);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void disconnectedClustersCancelExactly(int order) {
    ClusterSum sum = new ClusterSum(order);
    List<Bond> bonds = Bond.ofLadder(4, false, ALL);
    for (int size = 1; size < order; size++) {
      for (Cluster left : Cluster.linked(bonds, size, 1)) {
        for (Cluster right : Cluster.linked(bonds, order - size, 1)) {
          List<Bond> apart = new ArrayList<>(left.bonds());
          right.bonds().forEach(b -> apart.add(new Bond(b.from() + 4, b.to() + 4, b.coupling())));
          assertThat(sum.weight(Shape.of(new Cluster(apart)).shape()).products)
              .as("%s", apart)
              .isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void aLinkedRowOfBondsDoesNotCancel(int order) {
    Cluster row = new Cluster(Bond.ofLadder(order + 1, false, EnumSet.of(Coupling.J1)));
    assertThat(new ClusterSum(order).weight(Shape.of(row).shape()).products).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,false", "2,false", "3,false", "4,false", "1,true", "2,true", "3,true", "4,true"})
  void bulkAndEdgeEqualTheSumOverAllClustersOfTheShortestLadderThatUsesThem(
      int order, boolean periodic) {
    int rungs = ClusterSum.longestCluster(order);
    Ladder ladder = new Ladder(rungs, Couplings.of(1, 0.5, 0.25).withJcross(-0.125), periodic);
    ChainAssembly direct = new ChainAssembly(ladder);
    direct.addBulk(Expansion.rungEnergy());
    for (int n = 1; n <= order; n++) {
      direct.addInPlace(new ClusterSum(n).onBonds(Bond.ofLadder(rungs, periodic, ALL)));
    }
    // Couplings and coefficients have powers of two below the line, so no sum is rounded.
    assertThat(new HashSet<>(EffectiveHamiltonian.toOrder(order).chain(ladder).terms()))
        .isEqualTo(new HashSet<>(direct.build().terms()));
  }

  @Test
  void secondNeighboursAloneGiveThePlainLadderStretchedTwofold() {
    List<Term> bulk = EffectiveHamiltonian.toOrder(4).bulk();
    List<Term> stretched =
        bulk.stream()
            .filter(term -> term.monomial().j2() == 0)
            .map(
                t ->
                    new Term(
                        t.operator().moved(j -> 2 * j),
                        new Monomial(0, t.order(), 0),
                        t.coefficient()))
            .toList();
    assertThat(bulk)
        .filteredOn(term -> term.monomial().j1() == 0)
        .isNotEmpty()
        .isEqualTo(stretched);
  }

  @Test
  void everyOrderPastTheFirstVanishesWhenDiagonalsEqualLegs() {
    // With jcross = J1 and J2 = 0 each rung keeps its total spin, so t0 and t− are never made.
    Ladder ladder = Ladder.open(10, Couplings.of(1, 0.25, 0).withJcross(0.25));
    assertThat(EffectiveHamiltonian.toOrder(4).chain(ladder).terms())
        .containsExactlyInAnyOrderElementsOf(EffectiveHamiltonian.toOrder(1).chain(ladder).terms());
  }
}
