package org.spinladder.perturbation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathSumTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6})
  void aRootIsRightInTheHighestOrderToo(int order) {
    PathSum sum =
        new PathSum(order, Map.of("0", BigFraction.ONE, "010", BigFraction.THREE_QUARTERS));
    PathSum root = sum.power(BigFraction.ONE_HALF);
    assertThat(root.times(root)).isEqualTo(sum);
    assertThat(sum.power(BigFraction.MINUS_ONE).times(sum)).isEqualTo(PathSum.projector(order));
  }
}
