package org.spinladder.perturbation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinOperator;

class EffectiveHamiltonianTest {
  private static final EffectiveHamiltonian SECOND = EffectiveHamiltonian.toOrder(2);
  private static final Couplings WEAK = Couplings.of(1, 0.1, 0.06);

  @Test
  void vacuumSeriesOfThePlainLadderToFifthOrder() {
    assertThat(EffectiveHamiltonian.toOrder(5).vacuumEnergy().entries())
        .filteredOn(entry -> entry.monomial().j2() == 0)
        .extracting(entry -> entry.monomial() + ": " + entry.coefficient())
        .containsExactly(
            "1: -3 / 4", "J1^2: -3 / 8", "J1^3: -3 / 16", "J1^4: 3 / 128", "J1^5: 45 / 256");
  }

  @Test
  void bandsMatchTheirClosedForms() {
    Couplings couplings = Couplings.of(2, 0.3, -0.2);
    double k = 0.7;
    double epsilon = 0.3 * Math.cos(k) - 0.2 * Math.cos(2 * k);
    double rounding = 1e-14;
    assertThat(SECOND.triplonDispersion().at(couplings, k))
        .isCloseTo(2 + epsilon + (0.09 + 0.04 - epsilon * epsilon / 2) / 2, within(rounding));
    assertThat(EffectiveHamiltonian.toOrder(4).singlonDispersion().at(couplings, k))
        .isCloseTo(epsilon - 0.3 + 0.2 - 2, within(rounding));
  }

  @Test
  void jcrossTermsAppearOnlyWhenAskedFor() {
    assertThat(SECOND.bulk()).noneMatch(term -> term.monomial().jcross() > 0);
    assertThat(SECOND.withJcross().bulk())
        .anyMatch(term -> term.monomial().jcross() > 0)
        .containsAll(SECOND.bulk());
  }

  @Test
  void oneRungHasItsSingletAndTripletEnergies() {
    assertThat(SECOND.chain(Ladder.open(1, Couplings.of(2, 1, 1))).terms())
        .containsExactly(OperatorString.of(-0.5), OperatorString.of(2, SpinOperator.Z.on(0)));
  }

  @Test
  void theInfiniteChainOfFirstOrderIsAnXxzChainInAField() {
    // The leg bonds, projected: J1 (TxTx + TyTy) + J1/2 (Tz + 1/2)(Tz + 1/2).
    List<OperatorString> terms =
        EffectiveHamiltonian.toOrder(1).infiniteChain(Couplings.of(2, 0.5, 0)).terms();
    assertThat(terms)
        .hasSize(5)
        .contains(OperatorString.of(-0.5 + 0.5 / 8), OperatorString.of(2.25, SpinOperator.Z.on(0)))
        .contains(OperatorString.of(0.25, SpinOperator.Z.on(0), SpinOperator.Z.on(1)))
        .contains(OperatorString.of(0.25, SpinOperator.PLUS.on(0), SpinOperator.MINUS.on(1)))
        .contains(OperatorString.of(0.25, SpinOperator.MINUS.on(0), SpinOperator.PLUS.on(1)));
  }

  @Test
  void aLongRingRepeatsTheInfiniteChainOnEveryRung() {
    // Powers of two, so that no sum is rounded.
    Couplings couplings = Couplings.of(1, 0.25, 0.125).withJcross(0.0625);
    List<OperatorString> cell = SECOND.infiniteChain(couplings).terms();
    List<OperatorString> operators = cell.stream().filter(t -> !t.factors().isEmpty()).toList();
    assertThat(SECOND.chain(Ladder.ring(12, couplings)).terms())
        .containsAll(operators)
        .hasSize(12 * operators.size() + 1);
  }

  @Test
  void theInfiniteChainHasTheRefusalsOfAFiniteOne() {
    assertThatThrownBy(() -> SECOND.infiniteChain(WEAK.withDelta(2)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("delta = 1");
    assertThatThrownBy(() -> SECOND.infiniteChain(Couplings.of(0, 1, 0)))
        .hasMessageContaining("jperp > 0");
    assertThatThrownBy(() -> EffectiveHamiltonian.toOrder(7).infiniteChain(WEAK))
        .hasMessageContaining("1 to 6");
  }

  @Test
  void aRingOfTwoKeepsItsDoubledBond() {
    EffectiveHamiltonian fourth = EffectiveHamiltonian.toOrder(4);
    assertThat(fourth.chain(Ladder.ring(2, Couplings.of(1, 0.125, 0))).terms())
        .isEqualTo(fourth.chain(Ladder.open(2, Couplings.of(1, 0.25, 0))).terms());
  }

  @Test
  void theEngineSolvesBothSignsOfSzWithAsManyUpSpins() {
    List<Integer> asked = new ArrayList<>();
    EnergyEngine engine =
        SECOND.solvedBy(
            (chain, up) -> {
              asked.addAll(List.of(chain.spins(), up));
              return null;
            });
    engine.solve(Ladder.open(6, WEAK), Sector.sz(-2));
    engine.solve(Ladder.open(7, WEAK), Sector.sz(2).odd());
    assertThat(asked).containsExactly(6, 2, 7, 2);
    assertRefused(
        () -> engine.solve(Ladder.open(6, WEAK), Sector.sz(2).odd()), "only states of even parity");
    assertRefused(() -> engine.solve(Ladder.open(6, WEAK), Sector.sz(7)), "empty");
    assertRefused(
        () -> engine.solve(Ladder.ring(6, WEAK), Sector.sz(2).withMomentum(1)), "momenta");
  }

  @Test
  void refusesOrdersPastTheLimits() {
    assertRefused(() -> EffectiveHamiltonian.toOrder(0), "1 to 7, not 0");
    assertRefused(() -> EffectiveHamiltonian.toOrder(8), "1 to 7, not 8");
    assertRefused(() -> EffectiveHamiltonian.toOrder(7).withJcross(), "jcross must be 1 to 6");
    assertRefused(
        () -> EffectiveHamiltonian.toOrder(7).chain(Ladder.open(6, WEAK)), "chain must be 1 to 6");
    assertRefused(
        () -> EffectiveHamiltonian.toOrder(6).chain(Ladder.open(6, WEAK.withJcross(1))),
        "jcross must be 1 to 5");
    assertRefused(
        () -> EffectiveHamiltonian.toOrder(4).chain(Ladder.open(10_000, WEAK)), "limit of");
  }

  @Test
  void refusesLaddersThatHaveNoExpansion() {
    assertRefused(() -> SECOND.chain(Ladder.open(6, WEAK.withDelta(0.5))), "delta = 1");
    assertRefused(() -> SECOND.chain(Ladder.open(6, Couplings.of(0, 1, 0))), "jperp > 0");
    assertRefused(() -> SECOND.chain(Ladder.open(6, Couplings.of(-1, 1, 0))), "jperp > 0");
    assertRefused(() -> SECOND.chain(Ladder.open(6, Couplings.of(1e-300, 1e50, 0))), "overflows");
    assertRefused(() -> SECOND.chain(Ladder.ring(1, Couplings.of(1, 0, 0).withJcross(1))), "N = 1");
  }

  private static void assertRefused(Runnable job, String cause) {
    assertThatThrownBy(job::run).isInstanceOf(RefusedException.class).hasMessageContaining(cause);
  }
}
