package org.spinladder.phasediagram.infinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.phasediagram.order.OrderVerdict.ABSENT;
import static org.spinladder.phasediagram.order.OrderVerdict.ORDERED;
import static org.spinladder.phasediagram.order.OrderVerdict.UNRESOLVED;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.infinite.ClassicalState.Quality;
import org.spinladder.phasediagram.infinite.ClassicalState.Spins;

final class InfiniteOrderSolverTest {
  private static final int[] STEPS = {8, 12, 18, 27, 40, 60, 90};

  /** Has triplets on every third rung, and the energy that it is told at each fraction. */
  private record Engine(DoubleUnaryOperator energy, IntFunction<Quality> quality)
      implements InfiniteEngine {
    @Override
    public UniformState solve(InfiniteSystem system, Filling filling) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterator<UniformState> refine(InfiniteSystem system, Filling filling) {
      Spins spins =
          Spins.alongZ(filling.toString(), .5, .5, .0, .0, .0, .0)
              .withEnergy(energy.applyAsDouble(filling.value()));
      return IntStream.rangeClosed(1, STEPS.length)
          .mapToObj(n -> ClassicalState.series(m -> spins, quality, Arrays.copyOf(STEPS, n)))
          .iterator();
    }
  }

  private static InfiniteOrder solve(DoubleUnaryOperator energy, IntFunction<Quality> quality) {
    return InfiniteOrderSolver.of(new Engine(energy, quality))
        .solve(new InfiniteLadder(Couplings.of(1, 1, 0)), new Filling(1, 3));
  }

  @Test
  void itStopsOnceTheOrdersAreSettled() {
    InfiniteOrder result = solve(x -> x * x, m -> Quality.gapped());
    assertThat(result.pattern().verdict()).isEqualTo(ORDERED);
    assertThat(result.state().bondDimension()).isEqualTo(18);
  }

  @Test
  void aPatternOnOrAboveAChordIsInsideAJump() {
    for (DoubleUnaryOperator energy : new DoubleUnaryOperator[] {x -> x, x -> -x * x}) {
      InfiniteOrder result = solve(energy, m -> Quality.gapped());
      assertThat(result.orders())
          .allMatch(order -> order.verdict() == ABSENT && order.reason().contains("jumps"));
    }
  }

  @Test
  void aChordWithinTheErrorOfTheEnergyDecidesNothing() {
    InfiniteOrder result = solve(x -> x, m -> new Quality(2, 0.1, 1e-2, true, Cat.NONE));
    assertThat(result.pattern().verdict()).isEqualTo(UNRESOLVED);
    assertThat(result.pattern().reason()).contains("rule out a jump");
  }

  @Test
  void aStateThatFailsToConvergeDoesNotReplaceOneThatDid() {
    InfiniteOrder result = solve(x -> x * x, m -> new Quality(2, 0.1, 1e-3, m < 40, Cat.NONE));
    assertThat(result.state().bondDimension()).isEqualTo(27);
    assertThat(result.pattern().verdict()).isEqualTo(ORDERED);
  }
}
