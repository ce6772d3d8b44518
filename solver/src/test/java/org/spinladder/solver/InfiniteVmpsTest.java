package org.spinladder.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Parity;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinOperator;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteChain;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.model.infinite.UniformState;

final class InfiniteVmpsTest {
  private static final Filling ZERO = new Filling(0, 1);
  private static final Filling SATURATED = new Filling(1, 1);
  private static final InfiniteLadder XX_LEGS =
      new InfiniteLadder(Couplings.of(0, 1, 0).withDelta(0));

  /** For states that are exact: the accuracy of the iterative solvers. */
  private static final double EXACT = 1e-7;

  @ParameterizedTest(name = "fraction {0}")
  @ValueSource(strings = {"0", "1/3"})
  @DisplayName("Free fermions have their energy within the error, which is within the tolerance")
  void freeFermions(String fraction) {
    Filling filling = Filling.parse(fraction);
    UniformState state = InfiniteVmps.withTolerance(1e-3).solve(XX_LEGS, filling);
    double exact = -2 / Math.PI * Math.cos(Math.PI / 2 * filling.value());
    assertThat(state.converged()).isTrue();
    assertThat(state.error()).isLessThanOrEqualTo(1e-3);
    assertThat(state.energy()).isBetween(exact, exact + state.error());
  }

  @ParameterizedTest(name = "J1 = {0}")
  @ValueSource(doubles = {1e-9, 1, 1e9})
  @DisplayName("Majumdar-Ghosh legs are one pattern of dimers, at any scale")
  void dimers(double j1) {
    UniformState state =
        InfiniteVmps.standard().solve(new InfiniteLadder(Couplings.of(0, j1, j1 / 2)), ZERO);
    assertThat(state.energy() / j1).isCloseTo(-0.75, within(EXACT));
    assertThat(state.cell()).isEqualTo(2);
    assertThat(state.cat()).isEqualTo(Cat.NONE);
    double[] bonds = state.expectations(List.of(zz(0, 2), zz(2, 4)));
    assertThat(DoubleStream.of(bonds).sorted().toArray())
        .containsExactly(new double[] {-0.25, 0}, within(Math.sqrt(EXACT)));
    // A cut through a dimer of each leg leaves four equal levels.
    assertThat(state.entanglementSpectrum(bonds[0] < bonds[1] ? 1 : 0).get(3).weight())
        .isCloseTo(0.25, within(Math.sqrt(EXACT)));
  }

  @Test
  @DisplayName("Diagonals without legs or rungs are two chains, whose dimers lie on the diagonals")
  void crossedChains() {
    UniformState state =
        InfiniteVmps.standard()
            .solve(new InfiniteLadder(Couplings.of(0, 0, 0.5).withJcross(1)), ZERO);
    assertThat(state.energy()).isCloseTo(-0.75, within(EXACT));
    double[] bonds = state.expectations(List.of(zz(0, 3), zz(2, 5), zz(0, 2), zz(2, 4)));
    assertThat(new double[] {bonds[0] + bonds[1], bonds[2], bonds[3]})
        .containsExactly(new double[] {-0.25, 0, 0}, within(Math.sqrt(EXACT)));
  }

  @Test
  @DisplayName("A flipped spin in the saturated ladder has its two closed-form bands")
  void magnons() {
    Couplings j = new Couplings(1.3, 0.8, 0.5, 0.2, 0.7);
    UniformState state = InfiniteVmps.standard().solve(new InfiniteLadder(j), SATURATED);
    double ising = j.delta() * (j.jperp() / 2 + j.j1() + j.j2() + j.jcross());
    List<ExcitationKind> kinds =
        state.excitationKinds(1).stream().filter(kind -> kind.sz() == -1).toList();
    assertThat(kinds).hasSize(2);
    for (ExcitationKind kind : kinds) {
      double sign = kind.parity().orElseThrow() == Parity.EVEN ? 1 : -1;
      for (Excitation point : state.band(kind, 0, 0.3, 0.75, 1)) {
        double k = Math.PI * point.momentum();
        double hopping =
            sign * j.jperp() / 2
                + (j.j1() + sign * j.jcross()) * Math.cos(k)
                + j.j2() * Math.cos(2 * k);
        assertThat(point.energy()).isCloseTo(hopping - ising, within(EXACT));
      }
    }
  }

  /** Threads share bonds of 96 states or more. */
  @Test
  @DisplayName("The state and its excitations are the same for any number of threads")
  void threads() {
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      UniformState state =
          InfiniteVmps.standard()
              .maxBondDimension(100)
              .threads(threads)
              .solve(new InfiniteLadder(Couplings.of(0, 1, 0).withDelta(1.2)), ZERO);
      assertThat(state.bondDimension()).isGreaterThanOrEqualTo(96);
      ExcitationKind wall = new ExcitationKind(0.5, 1, false, Optional.empty());
      results.add(
          new double[] {state.energy(), state.error(), state.band(wall, 0.4).get(0).energy()});
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  @DisplayName("A series rises to the cap and ends there, and says that it has not converged")
  void series() {
    Iterator<UniformState> series =
        InfiniteVmps.withTolerance(1e-9).maxBondDimension(12).refine(XX_LEGS, ZERO);
    List<UniformState> states = new ArrayList<>();
    series.forEachRemaining(states::add);
    assertThat(states).hasSize(3).noneMatch(UniformState::converged);
    assertThat(states.stream().map(UniformState::bondDimension).toList())
        .isSorted()
        .allMatch(m -> m <= 12);
    assertThat(states.stream().map(state -> -state.energy()).toList()).isSorted();
    assertThatThrownBy(series::next).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  @DisplayName("An interrupt ends the run")
  void interrupt() {
    InfiniteVmps engine =
        InfiniteVmps.standard().observe(state -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> engine.solve(XX_LEGS, ZERO)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  @DisplayName("Bad jobs are refused with their cause")
  void refusals() {
    InfiniteVmps engine = InfiniteVmps.standard();
    UniformState saturated = engine.solve(XX_LEGS, SATURATED);
    InfiniteChain oneWay =
        new InfiniteChain(
            List.of(OperatorString.of(1, SpinOperator.PLUS.on(0), SpinOperator.MINUS.on(1))));
    assertRefused(() -> InfiniteVmps.withTolerance(0), "tolerance");
    assertRefused(() -> engine.maxBondDimension(0), "bond dimension");
    assertRefused(() -> engine.threads(0), "threads");
    assertRefused(() -> engine.maxBondDimension(10_000).solve(XX_LEGS, new Filling(1, 63)), "-Xmx");
    assertRefused(() -> engine.solve(oneWay, ZERO), "Hermitian");
    assertRefused(
        () -> saturated.band(new ExcitationKind(-1, 0, false, Optional.empty()), 1.5), "momentum");
    assertRefused(
        () -> saturated.bandMinimum(new ExcitationKind(1, 0, false, Optional.empty())),
        "no excitation");
  }

  private static OperatorString zz(int first, int second) {
    return OperatorString.of(1, SpinOperator.Z.on(first), SpinOperator.Z.on(second));
  }

  private static void assertRefused(Runnable job, String cause) {
    assertThatThrownBy(job::run).isInstanceOf(RefusedException.class).hasMessageContaining(cause);
  }
}
