package org.spinladder.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;

class RunFactsTest {
  @Test
  void nameAllThatItTakesToRepeatTheRun() {
    Map<String, String> facts = RunFacts.of(new Run(Tier.QUICK, 7, 2), "");
    assertThat(facts)
        .containsEntry("Seed", "7")
        .containsEntry("Threads", "2")
        .containsKeys("Version", "Commit", "Machine", "Java");
    assertThat(facts.get("BLAS")).matches("OpenBLAS \\d+\\.\\d+\\.\\d+|EJML");
  }
}
