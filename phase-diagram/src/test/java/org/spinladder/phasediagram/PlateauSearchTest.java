package org.spinladder.phasediagram;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.phasediagram.Staircases.energiesOfWidths;
import static org.spinladder.phasediagram.Staircases.exact;
import static org.spinladder.phasediagram.Staircases.withError;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;

final class PlateauSearchTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "staircases.csv")
  void findsThePlateauxOfTheBulk(
      String kind,
      boolean periodic,
      double jperp,
      double j1,
      double j2,
      double jcross,
      String expected,
      String curve) {
    List<Energy> energies =
        Arrays.stream(curve.split(" "))
            .map(e -> Energy.of(Double.parseDouble(e), 1e-5, true))
            .toList();
    Ladder ladder =
        new Ladder(energies.size() - 1, Couplings.of(jperp, j1, j2).withJcross(jcross), periodic);
    assertThat(
            MagnetizationCurve.of(ladder, energies).plateaux().stream()
                .map(Plateau::fraction)
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void freeFermionsHaveNoneAtAnyLength() {
    for (int rungs = 1; rungs <= 100; rungs++) {
      assertThat(exact(filledBand(rungs, 0)).plateaux()).as("N = %s", rungs).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 24, 50, 100})
  void aBandGapIsAPlateau(int rungs) {
    assertThat(exact(filledBand(rungs, 0.3)).plateaux())
        .singleElement()
        .satisfies(
            plateau -> {
              assertThat(plateau.fraction()).isEqualTo("1/2");
              assertThat(plateau.width()).isGreaterThan(0.6);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void magnonsThatFlipInGroupsMakeNone(int group) {
    for (int rungs = 12; rungs <= 96; rungs += 12) {
      double[] widths =
          IntStream.range(1, rungs).mapToDouble(sz -> sz % group == 0 ? 1 : 0).toArray();
      List<Energy> energies =
          Arrays.stream(energiesOfWidths(widths)).mapToObj(e -> Energy.of(e, 0, true)).toList();
      assertThat(
              MagnetizationCurve.of(Ladder.open(rungs, Couplings.of(1, -1, 0.3)), energies)
                  .plateaux())
          .as("N = %s", rungs)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0, true",
    "-1, 0, 0, 0, false",
    "0, -1, 0, 0, false",
    "0, 0, -1, 0, false",
    "0, 0, 0, -1, false"
  })
  void onlyAnAttractionExplainsEveryFourthStepBeingWide(
      double j1, double j2, double jcross, double delta, boolean plateaux) {
    double[] widths = IntStream.range(1, 48).mapToDouble(sz -> sz % 4 == 0 ? 3 : 1).toArray();
    List<Energy> energies =
        Arrays.stream(energiesOfWidths(widths)).mapToObj(e -> Energy.of(e, 0, true)).toList();
    Couplings j = Couplings.of(1, j1, j2).withJcross(jcross).withDelta(delta);
    assertThat(MagnetizationCurve.of(Ladder.open(48, j), energies).plateaux().isEmpty())
        .isNotEqualTo(plateaux);
  }

  @Test
  void stepsThatTheEndsSplitOffBelongToThePlateau() {
    MagnetizationCurve curve = exact(energiesOfWidths(1, 1, 1, 4, 2, 1, 1, 1, 1, 1, 1));
    assertThat(curve.plateaux()).containsExactly(new Plateau(1, 3, 4, 5, 4, 10, 0));
    assertThat(curve.plateauAt(5)).isPresent();
    assertThat(curve.plateauAt(6)).isEmpty();
  }

  @Test
  void aStepThatIsWideOnlyWithinItsErrorIsNone() {
    double[] energies = energiesOfWidths(1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1);
    assertThat(withError(0.01, energies).plateaux()).hasSize(1);
    assertThat(withError(0.2, energies).plateaux()).isEmpty();
  }

  /**
   * E(M) of free fermions on an open chain in a staggered potential, which opens twice its size.
   */
  private static double[] filledBand(int sites, double potential) {
    double[] energies = new double[sites + 1];
    for (int m = 1; m <= sites; m++) {
      double hopping = -Math.cos(Math.PI * m / (sites + 1));
      energies[m] = energies[m - 1] + 2 + Math.copySign(Math.hypot(hopping, potential), hopping);
    }
    return energies;
  }
}
