package org.spinladder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.cli.Invocation.items;
import static org.spinladder.cli.Invocation.ladder;
import static org.spinladder.cli.Invocation.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code energy}, {@code gap} and {@code order} on the infinite ladder. */
final class InfiniteCommandsTest {
  /** For states that a small bond dimension holds exactly, and the iterations converge. */
  private static final double EXACT = 1e-6;

  @TempDir Path out;

  private JsonNode json(String line) {
    return ladder(line + " --threads 1 --json --out", out).json();
  }

  /** The error bar must cover the truth, and be of some use. */
  private static void assertCovers(
      JsonNode result, String key, String errorKey, double truth, double largestError) {
    double error = result.get(errorKey).doubleValue();
    assertThat(error).as(errorKey).isLessThan(largestError);
    assertThat(result.get(key).doubleValue()).as(key).isCloseTo(truth, within(error));
  }

  private static List<JsonNode> ordered(JsonNode result) {
    return items(result.get("orders"))
        .filter(order -> order.get("verdict").asText().equals("ordered"))
        .toList();
  }

  @Test
  void xxLegsHaveTheEnergyOfFreeFermions() {
    JsonNode result =
        ladder("energy --rungs inf --jperp 0 --delta 0 --fraction 1/2 --tolerance 1e-3 --json")
            .json();
    assertCovers(result, "energy", "error", -2 / Math.PI * Math.sin(0.75 * Math.PI), 1e-3);
    assertThat(result.get("correlationLength").doubleValue()).isGreaterThan(1);
    assertThat(result.at("/model/rungs").asText()).isEqualTo("inf");
  }

  @Test
  void majumdarGhoshLegsHaveTheObservablesOfSinglets() {
    JsonNode result = ladder("energy --rungs inf --jperp 0 --j2 0.5 --observables --json").json();
    assertThat(result.get("energy").doubleValue()).isCloseTo(-0.75, within(EXACT));
    assertThat(result.get("cat").asText()).isEqualTo("none");
    double[] bonds = numbers(result.at("/observables/legBond"));
    assertThat(bonds).hasSize(2);
    assertThat(Math.min(bonds[0], bonds[1])).isCloseTo(-0.75, within(EXACT));
    assertThat(Math.max(bonds[0], bonds[1])).isCloseTo(0, within(EXACT));
    assertThat(numbers(result.at("/observables/spinSameLeg")))
        .startsWith(new double[] {0.75, bonds[0], 0, 0}, within(EXACT));
    // The square of the chirality is 1/4 on a singlet, and 1/8 on two spins that are independent.
    assertThat(result.at("/observables/chiralityEven/0").doubleValue())
        .isCloseTo(bonds[0] < bonds[1] ? 2.0 / 4 : 2.0 / 8, within(EXACT));
    // A cut through a singlet has the entropy ln 2, and each leg has one on every other cut.
    double[] entropy = numbers(result.get("entropy"));
    assertThat(entropy[0] + entropy[1]).isCloseTo(2 * Math.log(2), within(EXACT));
  }

  @Test
  void theEffectiveChainHasTheObservablesOfQuasiSpins() {
    String text =
        ladder("energy --rungs inf --j1 0.1 --effective 1 --fraction 1 --observables").text();
    // Saturated, each rung has J⊥/4 and each of its two leg bonds J1/4.
    assertThat(text)
        .containsPattern("energy +0.300000000000")
        .contains("tPlusTMinus", "orders above 1 are left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inf", "INF", "Infinite", "infinity", "∞"})
  void freeRungsAreSingletsInEverySpelling(String rungs) {
    assertThat(ladder("energy --j1 0 --json --rungs", rungs).json().get("energy").doubleValue())
        .isCloseTo(-0.75, within(EXACT));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1/3, 2", "1, 6"})
  void aFractionOfAFiniteLadderIsASector(String fraction, int sz) {
    assertThat(ladder("energy --rungs 6 --json --fraction", fraction).json().get("sz").intValue())
        .isEqualTo(sz);
  }

  @Test
  void aCapThatIsTooLowIsMarked() {
    Invocation energy = ladder("energy --rungs inf --bond-dim 4 --tolerance 1e-8 --json");
    assertThat(energy.json(1).get("converged").booleanValue()).isFalse();
    assertThat(energy.err()).contains("The tolerance was not reached");
    for (String command : List.of("gap", "order")) {
      Invocation run = ladder(command + " --fraction 1/2 --j1 0.1 --bond-dim 4 --json --out", out);
      assertThat(run.json(1).get("verdict").asText()).isEqualTo("unresolved");
      assertThat(run.err()).contains("not converged");
    }
  }

  @Test
  void theFullyFrustratedLadderHasItsExactPlateau() throws IOException {
    // At jcross = j1 = J, triplets on every other rung hold from h = jperp to jperp + 2J.
    JsonNode result = json("gap --fraction 1/2 --j1 0.3 --jcross 0.3");
    assertThat(result.get("verdict").asText()).isEqualTo("open");
    assertThat(result.get("from").doubleValue()).isCloseTo(1, within(EXACT));
    assertThat(result.get("to").doubleValue()).isCloseTo(1.6, within(EXACT));
    assertThat(result.get("width").doubleValue()).isCloseTo(0.6, within(EXACT));
    assertThat(result.at("/ordered/0/order").asText()).isEqualTo("period-2 magnetization");
    assertThat(result.at("/ordered/0/amplitude").doubleValue()).isCloseTo(1, within(EXACT));
    assertThat(result.has("spinGap")).isFalse();
    assertThat(Files.readAllLines(out.resolve("gap.csv"))).hasSize(result.get("trend").size() + 2);
    assertThat(out.resolve("gap.svg")).content().contains("upper edge");
  }

  @Test
  void fieldsAreInTeslaAndTheSpinGapInTheUnitOfTheCouplings() {
    JsonNode result = json("gap --rungs inf --fraction 0 --jperp 10 --j1 0 --unit K --g 2");
    double tesla = 10 * 1.380649e-23 / (2 * 9.2740100657e-24);
    assertThat(result.get("spinGap").doubleValue()).isCloseTo(10, within(EXACT));
    assertThat(result.get("to").doubleValue()).isCloseTo(tesla, within(EXACT));
    assertThat(result.get("width").doubleValue()).isCloseTo(2 * tesla, within(EXACT));
    assertThat(result.at("/units/field").asText()).isEqualTo("T");
  }

  @Test
  void saturationHasNoUpperEdge() {
    JsonNode result = json("gap --fraction 1 --j1 0.25");
    assertThat(result.get("from").doubleValue()).isCloseTo(1 + 2 * 0.25, within(EXACT));
    assertThat(result.at("/lower/excitation/sz").doubleValue()).isEqualTo(-1);
    assertThat(List.of(result.get("to"), result.get("width"))).allMatch(JsonNode::isNull);
    assertThat(ladder("gap --fraction 1 --j1 0.25 --out", out).text())
        .containsPattern("width +infinite")
        .contains("magnon with Sz = -1, at k = 1.00π");
  }

  @Test
  void majumdarGhoshLegsHaveTheAmplitudeOfFiniteSizes() {
    JsonNode result = json("order --fraction 0 --jperp 0 --j2 0.5 --bond-dim 8");
    assertThat(result.get("verdict").asText()).isEqualTo("ordered");
    assertCovers(result, "amplitude", "error", 1.5, 1e-3);
    assertThat(result.get("luttingerParameter").isNull()).isTrue();
    assertThat(out.resolve("order.svg")).content().contains("columnar dimers (ordered)");
  }

  @Test
  void isingLegsHaveTheStaggeredMagnetizationOfTheBetheAnsatz() {
    // 2⟨Sz⟩ on a leg is the product of tanh²(nλ), with cosh λ = Δ (Baxter's formula).
    double lambda = Math.log(3 + Math.sqrt(8));
    double moment =
        IntStream.range(1, 30)
            .mapToDouble(n -> Math.pow(Math.tanh(n * lambda), 2))
            .reduce(1, (a, b) -> a * b);
    // The legs are independent, so the rung has the sum of two such moments or their difference.
    List<JsonNode> ordered = ordered(json("order --fraction 0 --jperp 0 --delta 3"));
    assertThat(ordered).hasSize(1);
    boolean alike = ordered.get(0).get("order").asText().equals("period-2 magnetization");
    assertCovers(ordered.get(0), "amplitude", "error", (alike ? 2 : 1) * moment, 0.02);
  }

  @Test
  void theUnfrustratedChainIsALuttingerLiquid() {
    // At first order it is the XXZ chain with Δ = 1/2, whose K = π / 2(π − arccos Δ) is 3/4.
    JsonNode result = json("order --fraction 1/2 --j1 0.1 --effective 1");
    assertThat(ordered(result)).isEmpty();
    assertThat(result.get("verdict").asText()).isEqualTo("absent");
    assertCovers(result, "luttingerParameter", "luttingerParameterError", 0.75, 0.1);
  }

  @Test
  void decoupledLegsAddTheirLuttingerParameters() {
    JsonNode result = json("order --fraction 1/3 --jperp 0 --delta 0");
    assertThat(ordered(result)).isEmpty();
    assertCovers(result, "luttingerParameter", "luttingerParameterError", 2, 0.2);
  }

  @Test
  void strongRungsAreSinglets() {
    assertThat(ladder("order --fraction 0 --j1 0.1 --out", out).text())
        .containsPattern("phase +rung-singlet");
  }

  @Test
  void insideAJumpNothingIsOrdered() {
    // M jumps from 0 to N/2, and a triplet on every third rung is one ground state of many.
    JsonNode result = json("order --fraction 1/3 --j1 0.4 --jcross 0.4");
    assertThat(ordered(result)).isEmpty();
    assertThat(result.get("reason").asText()).contains("jump");
  }

  @ParameterizedTest(name = "ladder {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          energy --rungs inf --periodic                  | --periodic cannot go with
          energy --rungs inf --sz 0                      | --fraction p/q
          energy --rungs inf --parity even               | --parity cannot go with
          energy --rungs inf --momentum 0                | ladder dispersion
          energy --rungs inf --levels 2                  | ladder dispersion
          energy --rungs inf --method ed                 | only vmps
          energy --rungs inf --fraction 3/2              | from 0 to 1
          energy --rungs inf --fraction -1/2             | from 0 to 1
          energy --rungs inf --fraction 1/0              | from 0 to 1
          energy --rungs inf --fraction 0.5              | like 1/2
          energy --rungs inf --fraction 1/65             | limit on its denominator is 64
          energy --rungs inf --tolerance 0               | tolerance
          energy --rungs inf --bond-dim 0                | bond dimension
          energy --rungs inf --effective 2 --delta 2     | delta = 1
          energy --rungs 8 --fraction 1/3                | 6 and 9
          energy --rungs 8 --fraction 1/2 --sz 4         | not both
          gap --fraction 1/2 --periodic                  | --periodic cannot go with
          gap --fraction 1/2 --method ed                 | only vmps
          gap --fraction 1/2 --rungs 8,inf               | either inf or a list
          gap --fraction 1/2 --g 2                       | --g needs --unit
          gap --fraction 4/3                             | from 0 to 1
          order --fraction 1/2 --periodic                | --periodic cannot go with
          order --fraction 1/100                         | limit on its denominator
          order --fraction 1/2 --rungs inf,8             | either inf or a list
          """)
  void badInputIsRefusedAndNothingIsWritten(String line, String cause) {
    Invocation run = line.startsWith("energy") ? ladder(line) : ladder(line + " --out", out);
    assertThat(run.refusal()).contains(cause);
    assertThat(out).isEmptyDirectory();
  }
}
