package org.spinladder.phasediagram.spectroscopy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.phasediagram.gap.Fraction;

final class OnsetSearchTest {
  private static Couplings line(double j2) {
    return Couplings.of(1, 1, j2);
  }

  /** The levels of a Luttinger liquid with K = 1 − J2 + 2/N², in a field. */
  private static EnergyEngine fluid(Fraction fraction) {
    return (ring, sector) -> {
      int rungs = ring.rungs();
      double k = 1 - ring.couplings().j2() + 2.0 / (rungs * rungs);
      int added = sector.sz() - fraction.sz(rungs);
      int ground = sector.sz() % 2 * rungs / 2;
      int carried = sector.momentum().orElse(ground) == ground ? 0 : 1;
      double level = (added * added / (4 * k) + carried * k) / rungs;
      return Energy.of(level + 0.7 * sector.sz(), 1e-12, true);
    };
  }

  private static OnsetSearch search(String fraction, Integer... rungs) {
    Fraction share = Fraction.parse(fraction);
    return new OnsetSearch(fluid(share), share, List.of(rungs));
  }

  @Test
  void aPlateauOfPeriodTwoOpensAtKOneHalf() {
    Onset onset = search("1/2", 12, 8, 10).along(OnsetSearchTest::line, 0.1, 0.9).orElseThrow();
    assertThat(onset.rings()).extracting(Onset.Ring::rungs).containsExactly(8, 10, 12);
    assertThat(onset.limit().value()).isCloseTo(0.5, within(onset.limit().error()));
    assertThat(onset.limit().error()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/3", "2/3"})
  void aPlateauOfPeriodThreeOpensAtKTwoNinths(String fraction) {
    Onset onset =
        search(fraction, 12, 18, 24).along(OnsetSearchTest::line, 0.1, 0.95).orElseThrow();
    assertThat(onset.limit().value()).isCloseTo(7.0 / 9, within(onset.limit().error()));
    assertThat(onset.limit().error()).isLessThan(0.03);
  }

  @Test
  void aLineMayRunBackwards() {
    Onset onset = search("1/2", 8, 12).along(x -> line(1 - x), 0.9, 0.1).orElseThrow();
    assertThat(onset.limit().value()).isCloseTo(0.5, within(1e-4));
  }

  @Test
  void aLineThatMissesTheEdgeHasNoOnset() {
    assertThat(search("1/2", 8, 12).along(OnsetSearchTest::line, 0.1, 0.4)).isEmpty();
    assertThat(search("1/2", 8, 12).along(OnsetSearchTest::line, 0.7, 0.9)).isEmpty();
  }

  @Test
  void anotherGroundStateVoidsTheCriterion() {
    Fraction half = Fraction.parse("1/2");
    EnergyEngine undercut =
        (ring, sector) ->
            sector.momentum().isEmpty() ? Energy.of(-9, 0, true) : fluid(half).solve(ring, sector);
    assertThat(
            new OnsetSearch(undercut, half, List.of(8, 12)).along(OnsetSearchTest::line, 0.1, 0.9))
        .isEmpty();
  }

  @Test
  void sizesAndFractionsWithoutACriterionAreRefused() {
    assertThatThrownBy(() -> search("1/4", 8, 12)).hasMessageContaining("not 1/4");
    assertThatThrownBy(() -> search("1/3", 9, 12)).hasMessageContaining("multiple of 6");
    assertThatThrownBy(() -> search("1/2", 8, 8)).hasMessageContaining("all different");
  }
}
