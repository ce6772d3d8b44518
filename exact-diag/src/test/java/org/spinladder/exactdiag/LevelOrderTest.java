package org.spinladder.exactdiag;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;

class LevelOrderTest {
  @Test
  void levelsThatDifferOnlyByRoundingAscendToo() {
    Ladder decoupled = Ladder.ring(5, Couplings.of(0, 1, 0));
    assertThat(ExactDiagonalization.withTolerance(1e-10).levels(decoupled, Sector.sz(0), 20))
        .map(Level::energy)
        .hasSize(20)
        .isSorted();
  }
}
