package org.spinladder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

final class CrossingCommandTest {
  @Test
  void aHeisenbergLegDimerizesAtTheKnownPoint() {
    JsonNode result =
        ladder("crossing --json --leg --rungs 10,12,14 --vary j2 --min 0.1 --max 0.4").json();
    double error = result.get("error").doubleValue();
    assertThat(error).isLessThan(5e-4);
    // Eggert (1996): 0.241167(5).
    assertThat(result.get("crossing").doubleValue()).isCloseTo(0.241167, within(error + 5e-6));
  }

  @Test
  void anAngleFindsTheSamePointOfTheEffectiveChainAsACoupling() {
    String line = "crossing --json --effective 1 --rungs 8 --vary ";
    JsonNode byAngle = ladder(line + "beta --alpha 0.025pi --min 9deg --max 0.12pi").json();
    JsonNode byValue = ladder(line + "j2 --j1 0.1 --min 0.01 --max 0.04").json();
    // The first order depends on J2/J1 alone. Each root is found to 1e-8 of its interval.
    assertThat(Math.tan(Math.PI * byAngle.at("/sizes/0/crossing").doubleValue()))
        .isCloseTo(byValue.at("/sizes/0/crossing").doubleValue() / 0.1, within(1e-8));
    assertThat(byAngle.get("unit").asText()).isEqualTo("pi");
    assertThat(byAngle.get("crossing").isNull()).isTrue();
  }

  @Test
  void twoMagnonsOfALadderCrossWhereTheirDispersionSays() {
    // cos k + J2 cos 2k is the same at k = π and 2π/3 when J2 = 1/3.
    assertThat(
            ladder(
                    "crossing --rungs 6 --vary j2 --min 0 --max 1 --first sz=5,k=pi --second sz=5,k=2pi/3")
                .text())
        .containsPattern("6 +0\\.33333333");
  }
}
