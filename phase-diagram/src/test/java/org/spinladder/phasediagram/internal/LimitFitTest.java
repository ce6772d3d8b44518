package org.spinladder.phasediagram.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.spinladder.phasediagram.gap.Estimate;

final class LimitFitTest {
  private static final Offset<Double> ROUNDING = within(1e-10);

  private static LimitFit fit(DoubleUnaryOperator y, double error, Double... xs) {
    return LimitFit.of(List.of(xs), x -> x, x -> new Estimate(y.applyAsDouble(x), error));
  }

  @Test
  void onePointTellsOnlyTheScaleAndTwoTheWholeWay() {
    assertThat(fit(x -> 0.5, 0.01, 1.0).limit().error()).isCloseTo(0.51, ROUNDING);
    LimitFit line = fit(x -> 1 + x / 4, 0.01, 2.0, 1.0);
    assertThat(line.at(4).value()).isCloseTo(2, ROUNDING);
    // The weights are −1 and 2.
    assertThat(line.limit().error()).isCloseTo(0.25 + 3 * 0.01, ROUNDING);
  }

  @Test
  void theLimitOfAQuadraticIsExactAndItsErrorReachesTheFurthestRival() {
    LimitFit quadratic = fit(x -> 1 + x + x * x, 0, 4.0, 3.0, 2.0, 1.0);
    assertThat(quadratic.limit().value()).isCloseTo(1, ROUNDING);
    // The line through the last two points ends at −1, and the last point is at 3.
    assertThat(quadratic.limit().error()).isCloseTo(2 + 0.2, ROUNDING);
    assertThat(quadratic.limit(0, 6).error()).isCloseTo(5 + 0.2, ROUNDING);
  }
}
