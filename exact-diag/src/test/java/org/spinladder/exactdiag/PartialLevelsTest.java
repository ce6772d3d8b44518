package org.spinladder.exactdiag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;

final class PartialLevelsTest {
  private static final Ladder RING = Ladder.ring(6, Couplings.of(0.8, 1, 0.6));
  private static final ExactDiagonalization EXACT = ExactDiagonalization.withTolerance(1e-10);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eachIsAnUpperBoundWithinItsErrorAndARunCanGoOnFromIt(int count) {
    List<PartialLevels> seen = new ArrayList<>();
    List<Level> levels = EXACT.observe(seen::add).levels(RING, Sector.sz(1), count);
    for (PartialLevels partial : seen) {
      Level lowest = partial.levels().get(0);
      assertThat(lowest.converged()).isFalse();
      assertThat(lowest.energy() - levels.get(0).energy())
          .isBetween(-1e-10, lowest.error() + 1e-10);
    }
    List<Set<QuantumNumbers>> ruledOut =
        seen.stream().map(PartialLevels::ruledOut).distinct().toList();
    assertThat(ruledOut).hasSizeGreaterThan(3);
    for (Set<QuantumNumbers> blocks : ruledOut) {
      List<PartialLevels> steps = new ArrayList<>();
      assertThat(EXACT.skipping(blocks).observe(steps::add).levels(RING, Sector.sz(1), count))
          .isEqualTo(levels);
      assertThat(steps.size() < seen.size()).isEqualTo(!blocks.isEmpty());
    }
  }
}
