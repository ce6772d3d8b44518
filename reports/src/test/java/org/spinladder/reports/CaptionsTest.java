package org.spinladder.reports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

class CaptionsTest {
  @Test
  void leavesOutOptionsThatAreOff() {
    assertThat(Captions.of(Ladder.open(48, Couplings.of(1, 0.1, 0))))
        .isEqualTo("open N = 48, J⊥ = 1, J1 = 0.1, J2 = 0");
  }

  @Test
  void namesEveryOptionThatIsOn() {
    assertThat(Captions.of(Ladder.ring(5, new Couplings(-0.7, 1, 0.5, 0.25, 0))))
        .isEqualTo("ring N = 5, J⊥ = -0.7, J1 = 1, J2 = 0.5, J× = 0.25, Δ = 0");
  }
}
