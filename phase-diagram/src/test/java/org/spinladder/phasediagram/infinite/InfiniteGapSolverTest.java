package org.spinladder.phasediagram.infinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.RefusedException;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauVerdict;

/** The verdict rule, on scripted series of states. The exchange is one. */
final class InfiniteGapSolverTest {
  private static final double ROUNDING = 1e-12;

  /** Chords this far out leave the edges to the excitations. */
  private static final double FAR = 1;

  @Test
  @DisplayName("A width that settles is open, with walls at its edges and its limit in the error")
  void open() {
    InfiniteGap gap = solve(FAR, steps("0.28 0.29 0.295 0.2975", "2 2 2 2", Cat.NONE));
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.OPEN);
    assertThat(gap.converged()).isTrue();
    assertThat(gap.width().value()).isCloseTo(0.2975, within(ROUNDING));
    assertThat(gap.width().error()).isBetween(0.3 - 0.2975, 0.01);
    assertThat(gap.lower().field().value()).isCloseTo(2 - 0.2975 / 2, within(ROUNDING));
    assertThat(gap.lower().excitation().orElseThrow().kind().sz()).isEqualTo(-0.5);
    assertThat(gap.upper().excitation().orElseThrow().kind().sz()).isEqualTo(0.5);
  }

  @Test
  @DisplayName("The error of a width that creeps is the rest of its geometric series")
  void creeping() {
    InfiniteGap gap = solve(FAR, steps("0.6 0.58 0.564 0.5512", "2 2 2 2", Cat.NONE));
    // Each step is 0.8 of the one before, and the floor of an error is 2e-7.
    assertThat(gap.width().value() - gap.width().error()).isCloseTo(0.5, within(1e-6));
  }

  @Test
  @DisplayName("It stops at the tolerance, and has not converged if the states run out before")
  void tolerance() {
    InfiniteGapSolver solver =
        InfiniteGapSolver.of(
            new ScriptedEngine(steps("0.28 0.29 0.295 0.2975", "2 2 2 2", Cat.NONE), FAR));
    assertThat(solve(solver.tolerance(0.02)).trend()).hasSize(3);
    InfiniteGap unmet = solve(solver.tolerance(1e-4));
    assertThat(unmet.verdict()).isEqualTo(PlateauVerdict.OPEN);
    assertThat(unmet.converged()).isFalse();
    assertThatThrownBy(() -> solver.tolerance(0)).isInstanceOf(RefusedException.class);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"NONE, -0.1 -0.05 -0.025", "CHIRALITY, 0.17 0.17 0.17"})
  @DisplayName("A gapless or a chiral state is closed, with a width below π over its length")
  void closed(Cat cat, String widths) {
    InfiniteGap gap = solve(FAR, steps(widths, "10 20 40", cat));
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.CLOSED);
    assertThat(gap.width()).isEqualTo(new Estimate(0, Math.PI / 40));
    assertThat(gap.lower().field()).isEqualTo(gap.upper().field());
    assertThat(gap.lower().field().value()).isCloseTo(ScriptedEngine.MIDDLE, within(ROUNDING));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "too few states, 0.3 0.3, 2 2, NONE, three bond dimensions",
    "positive but moving, 0.1 0.2 0.25, 2 2 2, NONE, more than 18 states",
    "still by chance, 0.1 0.3 0.3, 2 2 2, NONE, more than 18 states",
    "negative at a steady length, -0.1 -0.09 -0.08, 20 22 24, NONE, more than 18 states",
    "negative at a short length, -0.4 -0.2 -0.1, 2 4 8, NONE, more than 18 states",
    "rising towards zero too fast, -0.1 -0.03 -0.005, 10 20 40, NONE, more than 18 states",
    "positive and vanishing, 0.1 0.05 0.025, 10 20 40, NONE, more than 18 states",
    "a cat of two patterns, 0.3 0.3 0.3, 10 20 40, TRANSLATION, sum of states",
    "chiral at a steady length, 0.3 0.3 0.3, 20 20 20, CHIRALITY, sum of states"
  })
  @DisplayName("Anything else is unresolved, and says what it would take")
  void unresolved(String name, String widths, String lengths, Cat cat, String reason) {
    InfiniteGap gap = solve(FAR, steps(widths, lengths, cat));
    assertThat(gap.verdict()).as(name).isEqualTo(PlateauVerdict.UNRESOLVED);
    assertThat(gap.converged()).isFalse();
    assertThat(gap.reason()).contains(reason);
  }

  @Test
  @DisplayName("A state that has not converged blocks the verdict for three bond dimensions")
  void notStationary() {
    List<ScriptedEngine.Step> script =
        new ArrayList<>(steps("0.3 0.3 0.3 0.3 0.3", "2 2 2 2 2", Cat.NONE));
    script.set(1, new ScriptedEngine.Step(0.3, 2, false, Cat.NONE));
    assertThat(solve(FAR, script.subList(0, 4)).reason()).contains("did not converge");
    assertThat(solve(FAR, script).verdict()).isEqualTo(PlateauVerdict.OPEN);
  }

  @Test
  @DisplayName("A chord that comes before the excitations is the edge, as a jump to its far end")
  void jumpAtTheEdges() {
    InfiniteGap gap = solve(0.1, steps("0.3 0.3 0.3", "2 2 2", Cat.NONE));
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.OPEN);
    assertThat(gap.width().value()).isCloseTo(0.2, within(ROUNDING));
    assertThat(gap.lower().jumpTo()).contains(new Filling(0, 1));
    assertThat(gap.upper().jumpTo()).contains(new Filling(1, 1));
    assertThat(gap.upper().excitation()).isEmpty();
  }

  @Test
  @DisplayName("A state above the line between two others is closed, whatever its excitations cost")
  void withinAJump() {
    InfiniteGap gap = solve(-0.1, steps("0.3 0.3 0.3", "2 2 2", Cat.NONE));
    assertThat(gap.verdict()).isEqualTo(PlateauVerdict.CLOSED);
    assertThat(gap.reason()).contains("jumps over");
  }

  @Test
  @DisplayName("A steady width is not open while a gapless state may lie within the energy's error")
  void unresolvedEnergy() {
    assertThat(solve(FAR, steady(1e-3)).verdict()).isEqualTo(PlateauVerdict.UNRESOLVED);
    assertThat(solve(FAR, steady(1e-5)).verdict()).isEqualTo(PlateauVerdict.OPEN);
  }

  @Test
  @DisplayName(
      "An order that melts closes a plateau, whatever its width, and spares a scan the bands")
  void melting() {
    List<ScriptedEngine.Step> script =
        DoubleStream.of(10, 20, 40)
            .mapToObj(
                length -> new ScriptedEngine.Step(0.05, length, true, Cat.NONE, 1 / length, 0))
            .toList();
    InfiniteGapSolver solver = InfiniteGapSolver.of(new ScriptedEngine(script, FAR));
    InfiniteGap full = solve(solver);
    assertThat(full.reason()).contains("melts");
    assertThat(full.width()).isEqualTo(new Estimate(0, Math.PI / 40));
    assertThat(full.trend()).allMatch(sample -> sample.width() > 0);
    InfiniteGap spared = solve(solver.verdictOnly());
    assertThat(spared.width()).isEqualTo(full.width());
    assertThat(spared.trend()).allMatch(sample -> Double.isNaN(sample.width()));
  }

  private static List<ScriptedEngine.Step> steady(double error) {
    return Collections.nCopies(3, new ScriptedEngine.Step(0.06, 5, true, Cat.NONE, 0.1, error));
  }

  private static List<ScriptedEngine.Step> steps(String widths, String lengths, Cat cat) {
    double[] width = numbers(widths);
    double[] length = numbers(lengths);
    return IntStream.range(0, width.length)
        .mapToObj(i -> new ScriptedEngine.Step(width[i], length[i], true, cat))
        .toList();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static InfiniteGap solve(double reach, List<ScriptedEngine.Step> script) {
    return solve(InfiniteGapSolver.of(new ScriptedEngine(script, reach)));
  }

  private static InfiniteGap solve(InfiniteGapSolver solver) {
    return solver.solve(new InfiniteLadder(Couplings.of(1, 1, 0)), ScriptedEngine.HALF);
  }
}
