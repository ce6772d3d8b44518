package org.spinladder.solver.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BandMinimumTest {
  private static final double NEGLIGIBLE = 1e-9;

  /** It stops where a parabola promises less than three times the negligible gain. */
  private static final double RESOLUTION = 1e-8;

  private int evaluations;

  /** One magnon on a zigzag chain: above J2 = J1/4 the minimum is at cos k = −J1/(4 J2). */
  @ParameterizedTest(name = "J1 = {0}, J2 = {1}")
  @CsvSource({"1, 0", "-1, 0.2", "1, 0.2505", "1, 0.27", "-1, 0.27", "1, 0.6", "0.1, 1"})
  @DisplayName("It finds a minimum at an end of the zone, next to it, and inside")
  void zigzag(double j1, double j2) {
    DoubleUnaryOperator band = k -> j1 * Math.cos(k) + j2 * Math.cos(2 * k);
    double momentum = Math.acos(Math.max(-1, Math.min(1, -j1 / (4 * j2))));
    BandMinimum.Point lowest = search(band, Double.POSITIVE_INFINITY).global();
    assertThat(lowest.energy())
        .isEqualTo(band.applyAsDouble(lowest.momentum()))
        .isCloseTo(band.applyAsDouble(momentum), within(RESOLUTION));
  }

  /** This is (c² − 1/4)² + (c − 1/2)²/20 with c = cos k. */
  @Test
  @DisplayName("Of two minima a scan finds the lower, and a descent the nearer")
  void twoMinima() {
    DoubleUnaryOperator band =
        k -> Math.pow(Math.cos(k) - 0.5, 2) * (Math.pow(Math.cos(k) + 0.5, 2) + 0.05);
    assertThat(search(band, Double.POSITIVE_INFINITY).global().energy())
        .isCloseTo(0, within(RESOLUTION));
    double upper = Math.acos(-0.25 - Math.sqrt(0.15) / 2);
    assertThat(search(band, Double.POSITIVE_INFINITY).near(0.7 * Math.PI).energy())
        .isCloseTo(band.applyAsDouble(upper), within(RESOLUTION));
  }

  @Test
  @DisplayName("A band above its rival costs fewer points, and is right to a tenth of the distance")
  void rival() {
    DoubleUnaryOperator band = k -> Math.cosh(3 * (Math.cos(k) - 0.3));
    search(band, Double.POSITIVE_INFINITY).global();
    int alone = evaluations;
    assertThat(search(band, 0).global().energy()).isBetween(1.0, 1.1);
    assertThat(evaluations).isLessThan(alone);
  }

  /** A third harmonic is no parabola, and over the first step it may hide about 1e-5. */
  @Test
  @DisplayName("For random hoppings over three cells it finds the minimum of a fine grid")
  void randomHoppings() {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 300; run++) {
      double[] t = random.doubles(3, -1, 1).toArray();
      DoubleUnaryOperator band =
          k -> t[0] * Math.cos(k) + t[1] / 2 * Math.cos(2 * k) + t[2] / 4 * Math.cos(3 * k);
      double grid =
          IntStream.rangeClosed(0, 3000)
              .mapToDouble(i -> band.applyAsDouble(Math.PI * i / 3000))
              .min()
              .orElseThrow();
      assertThat(search(band, Double.POSITIVE_INFINITY).global().energy())
          .as(Arrays.toString(t))
          .isLessThan(grid + 1e-5);
    }
  }

  @Test
  @DisplayName("A flat band takes three points")
  void flat() {
    assertThat(search(k -> 2, Double.POSITIVE_INFINITY).near(1))
        .isEqualTo(new BandMinimum.Point(1, 2));
    assertThat(evaluations).isEqualTo(3);
  }

  private BandMinimum search(DoubleUnaryOperator band, double rival) {
    evaluations = 0;
    return new BandMinimum(
        (momentum, negligible, lowest) -> {
          evaluations++;
          assertThat(momentum).isBetween(0.0, Math.PI);
          return band.applyAsDouble(momentum);
        },
        NEGLIGIBLE,
        rival);
  }
}
