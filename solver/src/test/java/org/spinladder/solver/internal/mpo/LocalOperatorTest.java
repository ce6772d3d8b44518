package org.spinladder.solver.internal.mpo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

final class LocalOperatorTest {
  @Test
  @DisplayName("Operators are equal when their elements are, whatever the sign of a zero")
  void equality() {
    assertThat(LocalOperator.of(1, -0.0, -0.0, 1))
        .isEqualTo(LocalOperator.identity(2))
        .hasSameHashCodeAs(LocalOperator.identity(2))
        .isNotEqualTo(LocalOperator.of(1, 0, 0, -1));
  }
}
