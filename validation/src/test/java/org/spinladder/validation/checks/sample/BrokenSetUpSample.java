package org.spinladder.validation.checks.sample;

import static org.assertj.core.api.Assertions.fail;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;

/** A check that would pass, if its class let it run. */
@Checks("Samples that cannot start")
final class BrokenSetUpSample {
  @BeforeAll
  static void setUp() {
    fail("The set-up broke.");
  }

  @Test
  @DisplayName("never starts")
  void neverStarts(Evidence evidence) {
    evidence.equal("sum", 1 + 1, 2, "arithmetic");
  }
}
