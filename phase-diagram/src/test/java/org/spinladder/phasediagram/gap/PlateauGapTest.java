package org.spinladder.phasediagram.gap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.Recheck;

final class PlateauGapTest {
  private static final Couplings ANY = Couplings.of(1, 1, 0);

  /** E(N, M) of a model whose answer is known. */
  private interface Model {
    double energy(int rungs, int sz);
  }

  /** Steps of 1/N, as in any gapless phase. */
  private static final Model GAPLESS = (n, m) -> 0.5 * m * m / n;

  private static final Model WIDE = (n, m) -> GAPLESS.energy(n, m) + 0.1 * Math.abs(m - n / 2);

  @Test
  void aQuadraticIsExtrapolatedExactly() {
    Model model = (n, m) -> 0.5 * m * m * (0.3 + 2.0 / n - 5.0 / n / n);
    PlateauGap gap = half(model, 0, 24, 48, 72);
    assertThat(gap.sizes().get(0).gap().value())
        .isCloseTo(0.3 + 2.0 / 24 - 5.0 / 576, within(1e-11));
    assertThat(gap.gap().limit().value()).isCloseTo(0.3, within(1e-10));
    assertThat(gap.gap().limit().error()).as("three sizes leave no residual").isGreaterThan(1e-3);
  }

  @Test
  void statesAtTheEndsHideThePlateauFromTheSecondDifferenceOnly() {
    // The whole plateau lies one flip above M = N/2.
    PlateauGap gap =
        half((n, m) -> GAPLESS.energy(n, m) + 0.2 * Math.max(0, m - n / 2 - 1), 0, 24, 48, 72);
    assertThat(gap.gap().limit().value()).isCloseTo(0, within(1e-10));
    assertThat(gap.width().value()).isCloseTo(0.2, within(gap.width().error()));
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.OPEN);
  }

  @Test
  void theErrorBarReachesPastTwoFlipsThatTheEndsHoldOnOneSide() {
    // Two flips lie at the middle of a plateau of width 0.2.
    Model model =
        (n, m) ->
            GAPLESS.energy(n, m) + 0.1 * (Math.max(0, m - n / 2 - 2) + Math.max(0, n / 2 - m));
    PlateauGap gap = half(model, 0, 24, 48, 72);
    assertThat(gap.outer().limit().value()).isCloseTo(0.15, within(1e-10));
    assertThat(gap.width().value()).isCloseTo(0.2, within(gap.width().error()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.004, 0.008, 0.015, 0.03, 0.1, 1})
  void theErrorBarHoldsTheWidthOfMassiveFermions(double width) {
    Model model =
        (n, m) ->
            IntStream.range(0, Math.abs(m - n / 2))
                .mapToDouble(j -> Math.hypot(width / 2, (j + 0.5) / n))
                .sum();
    PlateauGap gap = half(model, 0, 24, 48, 72);
    assertThat(gap.width().value()).isCloseTo(width, within(gap.width().error()));
    // No size can exclude a plateau far below its own steps, which are 1/72 wide here.
    if (width > 0.5 / 72) {
      assertThat(gap.verdict()).isNotEqualTo(PlateauVerdict.CLOSED);
    }
  }

  @Test
  void noStaircaseIsAPlateau() {
    Model logarithmic = (n, m) -> GAPLESS.energy(n, m) * (1 - 1 / Math.log(n));
    Model boundPairs = (n, m) -> GAPLESS.energy(n, m) + 0.3 * (m % 2);
    Model fours = (n, m) -> GAPLESS.energy(n, m) + 0.5 * (m % 4) * (4 - m % 4) / n;
    for (Model model : List.of(GAPLESS, boundPairs, fours)) {
      assertThat(half(model, 1e-7, 24, 48, 72).verdict()).isEqualTo(PlateauVerdict.CLOSED);
    }
    for (Model model : List.of(GAPLESS, logarithmic, boundPairs, fours)) {
      for (Integer[] sizes :
          new Integer[][] {{24, 48, 72}, {26, 50, 74}, {12, 18, 24}, {24, 26, 42}}) {
        assertThat(half(model, 1e-7, sizes).verdict()).isNotEqualTo(PlateauVerdict.OPEN);
      }
    }
  }

  @Test
  void evenAndOddMagnetizationsAreFittedApart() {
    Model model = (n, m) -> GAPLESS.energy(n, m) * (n % 4 == 0 ? 1 : 3);
    PlateauGap gap = half(model, 0, 24, 26, 48, 50, 72);
    assertThat(gap.gap().fitted()).extracting(FiniteGap::rungs).containsExactly(24, 48, 72);
    assertThat(gap.gap().limit().value()).isCloseTo(0, within(1e-10));
  }

  @Test
  void aJumpOverTheFractionClosesIt() {
    PlateauGap gap = half((n, m) -> -GAPLESS.energy(n, m), 1e-7, 24, 48, 72);
    assertThat(gap.recheck()).isEqualTo(Recheck.CONFIRMED);
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.CLOSED);
  }

  @Test
  void poorEnergiesAndFewSizesLeaveItUnresolved() {
    Model model = (n, m) -> GAPLESS.energy(n, m) + 0.05 * Math.abs(m - n / 2);
    assertThat(half(model, 1e-6, 24, 48, 72).verdict()).isEqualTo(PlateauVerdict.OPEN);
    assertThat(half(model, 3e-2, 24, 48, 72).reason()).contains("more accurate energies");
    assertThat(half(model, 1e-6, 48, 72).verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
    assertThat(half(model, 1e-6, 72).verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
    assertThat(half(model, 1e-6, 2, 4).width().exists()).isFalse();
  }

  @Test
  void anAdaptiveToleranceTightensOnlyUntilTheVerdictIsIn() {
    // The steps are below the first tolerance, and each energy is off by 80 to 100% of its
    // tolerance.
    for (double width : new double[] {0.2, 0.004, 0}) {
      List<Task> solved = new CopyOnWriteArrayList<>();
      TaskEngine engine =
          (task, progress) -> {
            solved.add(task);
            double error = task.tolerance().orElseThrow();
            double exact =
                energy(GAPLESS, task) / 10
                    + width / 2 * Math.abs(task.sz() - task.ladder().rungs() / 2);
            return Energy.of(exact + error * (0.8 + 0.1 * (task.sz() % 3)), error, true);
          };
      PlateauGap gap = new GapSolver(engine, 2, Progress.SILENT).solve(adaptive());
      assertThat(gap.verdict()).isEqualTo(width > 0 ? PlateauVerdict.OPEN : PlateauVerdict.CLOSED);
      assertThat(gap.width().value()).isCloseTo(width, within(gap.width().error()));
      assertThat(solved.stream().anyMatch(task -> task.stage() > 1)).isEqualTo(width < 0.2);
    }
  }

  @Test
  void anAdaptiveToleranceStopsAtTheBondCap() {
    List<Task> solved = new CopyOnWriteArrayList<>();
    TaskEngine engine =
        (task, progress) -> {
          solved.add(task);
          return Energy.of(energy(GAPLESS, task), 0.01, false);
        };
    assertThat(new GapSolver(engine, 2, Progress.SILENT).solve(adaptive()).verdict())
        .isEqualTo(PlateauVerdict.UNRESOLVED);
    assertThat(solved).containsExactlyInAnyOrderElementsOf(adaptive().tasks());
  }

  @Test
  void aNeighbourIsNearAndNeverServesARecheck() {
    Neighbours<String> neighbours = new Neighbours<>();
    neighbours.keep(new Task(Ladder.open(24, ANY), 12, 0), "state");
    Ladder near = Ladder.open(24, Couplings.of(1, 1, 0.1));
    assertThat(neighbours.startFor(new Task(near, 12, 0))).contains("state");
    assertThat(neighbours.startFor(new Task(near, 12, 1))).isEmpty();
    neighbours.keep(new Task(Ladder.open(24, ANY), 13, 0), "state");
    assertThat(neighbours.startFor(new Task(near, 13, 0))).as("every fourth sector").isEmpty();
    assertThat(neighbours.startFor(new Task(near, 14, 0))).isEmpty();
    assertThat(neighbours.startFor(new Task(Ladder.open(24, Couplings.of(1, 1, 1)), 12, 0)))
        .isEmpty();
  }

  @Test
  void anUnconvergedEnergyLeavesEvenAWidePlateauUnresolved() {
    assertThat(half(WIDE, 1e-3, 24, 48, 72).verdict()).isEqualTo(PlateauVerdict.OPEN);
    PlateauGap gap =
        halfBy(
            (task, progress) -> Energy.of(energy(WIDE, task), 1e-3, task.sz() != 36), 24, 48, 72);
    assertThat(gap.converged()).isFalse();
    assertThat(gap.sizes()).extracting(FiniteGap::converged).containsExactly(true, true, false);
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 48, 72})
  void energiesThatAreStuckAtOneSizeOpenNoPlateauThoughEveryStartAgrees(int stuck) {
    for (int offset = -3; offset <= 3; offset++) {
      for (double excess : new double[] {0.01, 0.03, 0.1, 1}) {
        int sz = stuck / 2 + offset;
        Model model = (n, m) -> GAPLESS.energy(n, m) + (n == stuck && m == sz ? excess : 0);
        assertThat(half(model, 1e-7, 24, 48, 72).verdict()).isNotEqualTo(PlateauVerdict.OPEN);
      }
    }
  }

  @Test
  void aStraightEnergyIsAJumpUnlessItsErrorsHideTheSteps() {
    PlateauGap exact = half((n, m) -> m, 1e-10, 8, 12, 16);
    assertThat(exact.verdict()).isEqualTo(PlateauVerdict.CLOSED);
    assertThat(exact.width().value()).isZero();
    assertThat(half((n, m) -> m, 1e-2, 8, 12, 16).reason()).contains("more accurate energies");
  }

  @Test
  void aFurtherSizeCloseToTheLongestCostsNoVerdict() {
    assertThat(half(WIDE, 1e-2, 24, 48, 68, 72).verdict()).isEqualTo(PlateauVerdict.OPEN);
  }

  @Test
  void aStuckEnergyIsSolvedAgain() {
    PlateauGap gap =
        halfBy(
            (task, progress) ->
                Energy.of(
                    energy(GAPLESS, task) + (task.sz() == 24 && task.start() == 0 ? 0.1 : 0),
                    1e-7,
                    true),
            24,
            48,
            72);
    assertThat(gap.recheck()).isEqualTo(Recheck.LOWERED);
    assertThat(gap.sizes().get(1).gap().value()).isCloseTo(1.0 / 48, within(1e-12));
  }

  @Test
  void startsThatDisagreeGiveNoVerdict() {
    PlateauGap gap =
        halfBy(
            (task, progress) ->
                Energy.of(
                    energy(GAPLESS, task) + (task.sz() == 24 ? 0.1 * (1 + task.start()) : 0),
                    1e-7,
                    true),
            24,
            48,
            72);
    assertThat(gap.recheck()).isEqualTo(Recheck.UNCONFIRMED);
    assertThat(gap.converged()).isFalse();
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
  }

  @ParameterizedTest
  @CsvSource({
    "'0,0.1,0.06', 1/3, OPEN", "'0,0.1,0.06', 1/2, OPEN", "'0,0.1,0.06', 2/3, OPEN",
    "'1,0.1,0.0', 1/3, CLOSED", "'1,0.1,0.0', 1/2, CLOSED", "'1,0.1,0.0126', 1/2, CLOSED"
  })
  void recordedEnergiesGiveTheKnownPhases(String model, String fraction, PlateauVerdict expected)
      throws IOException {
    assertThat(recorded(model, fraction, 24, 48, 72).verdict()).isEqualTo(expected);
  }

  /** The widths are those of the infinite engine, which has the outside values at 1/3 and 2/3. */
  @ParameterizedTest
  @CsvSource({
    "'0,0.1,0.06', 1/3, 24, 48, 72, 0.0191",
    "'0,0.1,0.06', 1/2, 24, 48, 72, 0.0656",
    "'0,0.1,0.06', 2/3, 24, 48, 72, 0.01546",
    "'0,0.1,0.06', 2/3, 18, 24, 30, 0.01546",
    "'0,1.0,1.0', 0, 16, 24, 32, 1.183"
  })
  void recordedEnergiesCoverTheInfiniteWidthAndLieBelowTheirLongestSpan(
      String model, String fraction, int first, int second, int third, double width)
      throws IOException {
    PlateauGap gap = recorded(model, fraction, first, second, third);
    assertThat(gap.width().value())
        .isCloseTo(width, within(gap.width().error()))
        .isLessThan(gap.sizes().get(2).outer().value());
  }

  @Test
  void aSizeThatTheFractionDoesNotDivideIsRefusedWithItsNeighbours() {
    assertThatThrownBy(() -> new GapPlan(ANY, false, Fraction.parse("2/6"), List.of(24, 50)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("1/3", "48 and 51");
  }

  private static GapPlan adaptive() {
    return new GapPlan(ANY, false, new Fraction(1, 2), List.of(24, 48, 72), true);
  }

  private static PlateauGap recorded(String model, String name, Integer... sizes)
      throws IOException {
    Map<Integer, List<String>> rows = new HashMap<>();
    try (InputStream table = PlateauGapTest.class.getResourceAsStream("windows.csv")) {
      new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(model + "," + name))
          .map(line -> List.of(line.split("[, ]")))
          .forEach(cells -> rows.put(Integer.valueOf(cells.get(4)), cells));
    }
    Fraction fraction = Fraction.parse(name);
    TaskEngine engine =
        (task, progress) -> {
          List<String> cells = rows.get(task.ladder().rungs());
          String energy = cells.get(9 + task.sz() - fraction.sz(task.ladder().rungs()));
          return Energy.of(Double.parseDouble(energy), Double.parseDouble(cells.get(5)), true);
        };
    String[] j = model.split(",", -1);
    Couplings couplings = Couplings.of(1, Double.parseDouble(j[1]), Double.parseDouble(j[2]));
    return new GapSolver(engine, 1, Progress.SILENT)
        .solve(new GapPlan(couplings, false, fraction, List.of(sizes)));
  }

  private static double energy(Model model, Task task) {
    return model.energy(task.ladder().rungs(), task.sz());
  }

  private static PlateauGap half(Model model, double error, Integer... sizes) {
    return halfBy((task, progress) -> Energy.of(energy(model, task), error, true), sizes);
  }

  private static PlateauGap halfBy(TaskEngine engine, Integer... sizes) {
    return new GapSolver(engine, 2, Progress.SILENT)
        .solve(new GapPlan(ANY, false, new Fraction(1, 2), List.of(sizes)));
  }
}
